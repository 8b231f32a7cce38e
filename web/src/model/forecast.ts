/** A forecast that is sometimes wrong. Signals are certain, so each pair of a situation and a forecast is a situation. */
import { asTerm, isFormula } from "./formulas";
import { type Cell, type Game, plainCell, type Side, type Situation } from "./game";
import { withParameters } from "./parameters";
import { withSide } from "./rules";
import { limits } from "./wire";

const FIRST_ACCURACY = 0.8;

/** The most situations that may be forecast, since n of them become n × n. */
export const MOST_FORECAST = 6;

function factor({ value, text }: Cell): string {
  return isFormula(text) ? asTerm(text) : /^\d+\/\d+$/.test(text) ? text : String(value);
}

/**
 * Lets a player see only a forecast of the situation, and the other player nothing. A new last parameter
 * is the chance that it is right, and the wrong forecasts share the rest evenly.
 */
export function withForecast(game: Game, side: Side): Game {
  const { situations = [], parameters = [] } = game;
  let accuracy = "accuracy";
  for (let number = 2; parameters.some(({ name }) => name === accuracy); number++) accuracy = `accuracy${number}`;
  const wrong = `(1 - ${accuracy})${situations.length > 2 ? ` / ${situations.length - 1}` : ""}`;
  const pairs = situations.flatMap((real) =>
    situations.map((forecast): Situation => {
      const name = `${real.name}, forecast ${forecast.name}`;
      if (name.length > limits.nameLength) throw new Error("the situations need shorter names to have a forecast");
      return {
        // A clone leaves out the ids, so that each copy gets its own.
        ...(real === forecast ? real : structuredClone(real)),
        name,
        probability: { value: 0, text: `${factor(real.probability)} * ${real === forecast ? accuracy : wrong}` },
        signals: withSide(["", ""], side, `Forecast: ${forecast.name}`),
      };
    }),
  );
  const parameter = { name: accuracy, value: plainCell(FIRST_ACCURACY), min: plainCell(0), max: plainCell(1) };
  return withParameters({ ...game, situations: pairs }, [...parameters, parameter]);
}
