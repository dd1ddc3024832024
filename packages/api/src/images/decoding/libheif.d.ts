/** The part of libheif's C interface that is used here. The package's own types leave it `any`. */
declare module "libheif-js/wasm-bundle.js" {
  type Opaque = { readonly opaque: unique symbol };
  type Failure = { code: unknown; message: string };
  type Channel = { width: number; height: number; stride: number; data: Uint8Array };

  const libheif: {
    heif_colorspace: { heif_colorspace_RGB: Opaque };
    heif_chroma: { heif_chroma_interleaved_RGB: Opaque; heif_chroma_interleaved_RGBA: Opaque };
    heif_error_code: { heif_error_Ok: Opaque };
    HEAP32: Int32Array;
    _malloc(bytes: number): number;
    _heif_image_get_decoding_warnings(image: number, at: number, out: number, most: number): number;
    heif_context_alloc(): Opaque;
    heif_context_read_from_memory(context: Opaque, file: Uint8Array): Failure;
    heif_js_context_get_primary_image_handle(context: Opaque): Opaque | Failure;
    heif_js_decode_image2(
      handle: Opaque,
      colorspace: Opaque,
      chroma: Opaque,
    ): Promise<{ channels: Channel[]; image: { $$: { ptr: number } } } | Failure>;
  };
  export default libheif;
}
