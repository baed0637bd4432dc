import type { RouteEvaluation } from "../../src/report/workbook";
import { Picker } from "../parts/picker";
import type { Choice, Reading } from "./reading";

interface RoutePickerProps {
  reading: Reading;
  evaluation: RouteEvaluation;
  onPick(choice: Choice): void;
}

export function RoutePicker({
  reading: { routes, choice },
  evaluation: { name, products, finalProducts },
  onPick,
}: RoutePickerProps) {
  const picked = choice.products.get(name);
  const automatic = finalProducts.length === 1 ? finalProducts[0] : undefined;
  const others = [...new Set([...finalProducts, ...products, ...(picked ? [picked] : [])])].filter(
    (product) => product !== automatic,
  );
  const pickProduct = (product: string) => {
    const next = new Map(choice.products);
    if (product) next.set(name, product);
    else next.delete(name);
    onPick({ ...choice, products: next });
  };
  return (
    <>
      <Picker
        isInline
        label="Route"
        value={name}
        options={routes.map((route) => route.name)}
        onPick={(route) => onPick({ ...choice, route })}
      />
      {others.length > 0 && (
        <Picker
          isInline
          label="Product"
          value={picked === automatic ? "" : (picked ?? "")}
          options={[["", automatic ?? "Choose one"], ...others]}
          onPick={pickProduct}
        />
      )}
    </>
  );
}
