import apache_beam as beam


class TooDeep(ValueError):
    def __init__(self, depth):
        super().__init__(f"{depth} m is too deep")
        self.depth = depth


def sound(text):
    steps = []
    try:
        depth = 100 // int(text)
        if depth > 50:
            raise TooDeep(depth)
        assert depth > 0, "aground"
        steps.append({20: "sand"}[depth])
    except TooDeep as error:
        steps.append((error.depth, str(error), error.args))
    except (ValueError, ZeroDivisionError) as error:
        steps.append(repr(error))
    except KeyError as error:
        steps.append(f"no chart for {error}")
    except Exception as error:
        steps.append(f"{type(error).__name__}: {error}")
    else:
        steps.append("fine")
    finally:
        steps.append("done")
    return text, steps


with beam.Pipeline() as p:
    p | beam.Create(["5", "1", "0", "x", "4", "-1", None]) | beam.Map(sound) | beam.Map(print)
