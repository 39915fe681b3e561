"""The chloride cases of SHRP2 R19A, Appendix D.

`beta` and `largest` are an independent recalculation from the same inputs, with 4 million samples.
Coefficients are in 1e-12 m²/s.
"""

from typing import NamedTuple


class Case(NamedTuple):
    cover: float
    cover_sd: float
    surface: float
    binder: str
    zone: str
    temperature: float
    temperature_sd: float
    years: int
    migration: float
    beta: float
    largest: float | None
    initial: float = 0.1

    def parts(self, method="fib34"):
        return {
            "zone": f"type: {self.zone}, mechanisms: [chloride], surface_chloride: {self.surface} %, "
            f"temperature: {{mean: {self.temperature} degC, sd: {self.temperature_sd} K}}",
            "mix": f"binder: {{{self.binder}}}, migration_coefficient: {self.migration}e-12 m2/s, "
            f"initial_chloride: {self.initial} %",
            "mitigation": f"chloride: {method}",
            "face": f"cover: {{nominal: {self.cover} mm, sd: {self.cover_sd} mm}}",
            "life": self.years,
        }


FA, WET, AIR = "fly_ash: 25 %", "splash", "atmospheric"
CASES = {
    "1-1": Case(76, 15.2, 4, FA, WET, 11.5, 2, 75, 7, 1.420, 8.2),
    "1-2": Case(70, 7.6, 4, FA, WET, 11.5, 2, 75, 7, 1.381, 7.7),
    "1-3": Case(76, 15.2, 2, FA, WET, 11.5, 2, 75, 10, 1.581, 14.8),
    "1-4": Case(44, 7.6, 1.5, FA, AIR, 11.5, 2, 75, 7, 1.782, 13.7),
    "1 deck, Portland": Case(69.85, 7.62, 4, "", WET, 11.5, 2, 75, 1.3, 1.323, 1.33),
    "1 barrier": Case(63.5, 7.6, 4, FA, WET, 11.5, 2, 50, 7.6, 1.304, 7.64),
    "2-1": Case(50.8, 6, 1, FA, WET, 14.6, 8.7, 100, 10, 1.355, 11.0),
    "2-2": Case(76.2, 6, 3, FA, WET, 14.6, 8.7, 100, 7.6, 1.309, 7.7),
    "2-3": Case(50.8, 6, 1.75, FA, AIR, 14.6, 8.7, 100, 10, 1.340, 10.6),
    "2 pile cap, slag": Case(76.2, 6, 1, "slag: 35 %", WET, 14.6, 8.7, 100, 7.3, 1.296, 7.25),
    "3-1": Case(114.3, 7.62, 3.5, FA, WET, 21, 1.24, 100, 13, 1.314, 13.2),
    "3 bent, 50 % slag": Case(114.3, 7.62, 3.5, "slag: 50 %", WET, 21, 1.24, 100, 2.5, 1.336, 2.60),
    "3-2": Case(114.3, 7.62, 3.5, "slag: 70 %", WET, 21, 1.24, 100, 2.9, 1.330, 3.01),
    "3-3": Case(114.3, 7.62, 3, FA, WET, 21, 1.24, 100, 14.8, 1.305, 14.9),
    "3-4": Case(114.3, 7.62, 3, "slag: 70 %", WET, 21, 1.24, 100, 3.3, 1.323, 3.40),
    "3-5": Case(101.6, 7.62, 3, FA, WET, 21, 1.24, 100, 11.3, 1.309, 11.4),
    "3-6": Case(101.6, 7.62, 3, "slag: 70 %", WET, 21, 1.24, 100, 2.5, 1.335, 2.61),
    "3 deck": Case(63.5, 7.62, 3.5, FA, WET, 21, 1.24, 50, 4.9, 1.303, 4.92),
    "3 beam": Case(63.5, 3.81, 3.5, FA, WET, 21, 1.24, 50, 5.4, 1.309, 5.46, 0.06),
    "3 strand": Case(81.28, 3.81, 3.5, FA, WET, 21, 1.24, 50, 5.4, 1.835, None, 0.06),
    "3 barrier": Case(50.8, 7.62, 3.5, FA, WET, 21, 1.24, 25, 3.9, 1.310, 3.95),
    "Table 4-6": Case(50, 10, 2, FA, WET, 11.5, 2, 100, 4.392, 1.297, 4.37),
    "Table 4-13": Case(50, 10, 2, FA, WET, 11.5, 2, 100, 3.422, 1.459, 4.37),
}
