FROM node:24.21.0-bookworm AS build
USER node
WORKDIR /home/node
COPY --chown=node:node . source/
RUN cd source && npm pack --pack-destination ..
# The image has Node 24 already, so the copy that comes with the package goes.
RUN npm install --global --prefix installed ./fieldcase-*.tgz \
  && cd installed/lib/node_modules/fieldcase/node_modules \
  && rm -rf node-linux-* .bin/node

FROM node:24.21.0-bookworm-slim
COPY --from=build --chown=root:root /home/node/installed /opt/fieldcase
COPY --chmod=755 deploy/docker-entrypoint.sh /usr/local/bin/
RUN install -d -o node -g node -m 700 /data
ENV PATH=/opt/fieldcase/bin:$PATH \
  FIELDCASE_DATA_DIR=/data \
  FIELDCASE_HOST=0.0.0.0 \
  FIELDCASE_PORT=3000
# `node` by number, which Kubernetes needs in order to see that it is not root.
USER 1000:1000
WORKDIR /home/node
VOLUME /data
EXPOSE 3000
# A certificate names the public host, not the loopback address that is asked here.
HEALTHCHECK --start-period=2m --interval=30s --timeout=10s \
  CMD NODE_TLS_REJECT_UNAUTHORIZED=0 node --no-warnings -e \
  "fetch('http${FIELDCASE_TLS_CERT:+s}://127.0.0.1:$FIELDCASE_PORT/healthz').then((answer) => process.exit(answer.ok ? 0 : 1))"
ENTRYPOINT ["docker-entrypoint.sh"]
CMD ["serve"]
