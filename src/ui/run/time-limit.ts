import { LIMITS } from "../../model/limits";
import { isPositiveNumber, setting } from "../storage/setting";

export const TIME_LIMITS = [5_000, LIMITS.runMilliseconds, 120_000, 600_000];

export const timeLimit = setting<number>("time-limit", isPositiveNumber, LIMITS.runMilliseconds);
