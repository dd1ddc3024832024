import { Select } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { setParams, useParam } from "../shell/url-state.ts";

const orders = [
  { sort: "updated", order: "desc", label: "Recently updated" },
  { sort: "updated", order: "asc", label: "Least recently updated" },
  { sort: "created", order: "desc", label: "Newest" },
  { sort: "created", order: "asc", label: "Oldest" },
  { sort: "name", order: "asc", label: "Name, A to Z" },
  { sort: "name", order: "desc", label: "Name, Z to A" },
  { sort: "code", order: "asc", label: "Code, lowest first" },
  { sort: "code", order: "desc", label: "Code, highest first" },
] as const;

export function useOrder(): (typeof orders)[number] {
  const [sort = "updated", order] = [useParam("sort"), useParam("order")];
  return orders.find((one) => one.sort === sort && one.order === (order ?? one.order)) ?? orders[0];
}

export function SortSelect(): ReactNode {
  function choose(label: string) {
    const { sort, order } = orders.find((one) => one.label === label) ?? orders[0];
    setParams({ sort, order });
  }
  return (
    <Select
      aria-label="Sort"
      className="min-w-0"
      value={useOrder().label}
      onChange={(event) => choose(event.target.value)}
    >
      {orders.map(({ label }) => (
        <option key={label}>{label}</option>
      ))}
    </Select>
  );
}
