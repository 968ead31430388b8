"""The problem that a sampling planner is given, and the picture that follows from its samples and checks."""

from __future__ import annotations

import math

from .channel import EVENT, MOTION_IS_FREE, SAMPLES, STATE_IS_FREE, STEP, Channel, brief

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Tuple
    State = Tuple[float, ...]

# As enum ps_event_kind.
SAMPLE, REJECT, NEAREST, STEER, BLOCKED, VERTEX, NEIGHBOURHOOD, EDGE, REFUSE, PARENT, REWIRE = range(11, 22)
PROBE, SHORTCUT = 27, 33

CHECKS_OF_A_SAMPLE = 16  # motions that stay in a sample's step, whatever their ends
CHECKS_OF_A_STEP = 256
GRAPH_WORDS = ("successors", "heuristic", "open_list")


class Picture:
    """Turns calls into events and steps.

    Until the planner makes a container, every free motion is drawn as an edge. From then on, only what it adds is.
    """

    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        self.has_container = False
        self.vertex_count = 0
        self.vertices: dict[State, int] = {}
        self.edges: set[tuple[int, int]] = set()
        # Of this step:
        self.sample: State | None = None
        self.free_sample_line = 0  # where the sample was found free, while nothing has been done with it
        self.checks = 0
        self.motions = 0
        self.shared_ends: set[State] = set()  # of all its motions

    def show(self, kind: int, line: int, state: State = (), node: int = 0, other: int = 0, g: float = 0,
             value: float = 0, count: int = 0) -> None:
        self.channel.note(EVENT, line, kind, node, other, g, value, count, *state)

    def add_vertex(self, state: State, line: int) -> int:
        self.show(VERTEX, line, state, node=self.vertex_count)
        self.vertices[state] = self.vertex_count
        self.vertex_count += 1
        return self.vertex_count - 1

    def vertex(self, state: State, line: int) -> int:
        return self.vertices[state] if state in self.vertices else self.add_vertex(state, line)

    def end_step(self) -> None:
        """A free sample that led to no motion is being kept for later, as a roadmap's are."""
        if self.sample and self.free_sample_line and not self.motions and not self.has_container:
            self.vertex(self.sample, self.free_sample_line)
        self.free_sample_line = 0

    def begin_step(self, line: int, sample: State | None = None) -> None:
        self.end_step()
        self.sample, self.checks, self.motions = sample, 0, 0
        self.channel.note(STEP, line)
        if sample:
            self.show(SAMPLE, line, sample)
        self.channel.send_if_due()

    def before_check(self, line: int, ends: set[State] | None = None) -> None:
        """Checks that follow no sample, as when a roadmap is joined up, get a step for each vertex."""
        is_elsewhere = ends and self.motions and not ends & self.shared_ends
        if self.checks >= CHECKS_OF_A_STEP or (
                is_elsewhere and (not self.sample or self.motions >= CHECKS_OF_A_SAMPLE)):
            self.begin_step(line)
        self.checks += 1
        if ends:
            self.shared_ends = (ends & self.shared_ends or ends) if self.motions else ends
            self.motions += 1

    def show_state(self, state: State, is_free: bool, line: int) -> None:
        self.show(PROBE if is_free else REJECT, line, state)
        if is_free and state == self.sample and self.checks == 1:
            self.free_sample_line = line or 1

    def show_motion(self, a: State, b: State, is_free: bool, line: int, length: float) -> None:
        if is_free and not self.has_container and a != b:
            old, new = sorted((self.vertex(a, line), self.vertex(b, line)))
            if (old, new) not in self.edges:
                self.edges.add((old, new))
                self.show(EDGE, line, node=new, other=old)
                return
        if a not in self.vertices:
            a, b = b, a
        if a not in self.vertices:
            self.show(SHORTCUT, line, a + b, value=length if is_free else 0, count=2)
        elif b in self.vertices and not is_free:
            old, new = sorted((self.vertices[a], self.vertices[b]))
            self.show(REFUSE, line, node=new, other=old)
        else:
            self.show(STEER if is_free else BLOCKED, line, b, other=self.vertices[a])


class Space:
    """A continuous space. States are tuples of floats, and any sequence of numbers is taken as one."""

    def __init__(self, channel: Channel, fields: list[str]) -> None:
        """From the fields that space_talk.c puts in the job: five for each axis."""
        low, high, wraps, start, goal = (tuple(map(float, fields[i::5])) for i in range(5))
        self.start: State = start
        self.goal: State = goal
        self.bounds = tuple(zip(low, high))
        self._periods = [b - a if wrap else 0 for a, b, wrap in zip(low, high, wraps)]
        self._wraps = any(wraps)
        self._channel = channel
        self._picture = Picture(channel)
        self._samples: list[State] = []  # the next is last

    def _numbers(self, given: Any) -> State:
        try:
            state = () if isinstance(given, str) else tuple(map(float, given))
        except (TypeError, ValueError):
            state = ()
        if len(state) != len(self.start) or not math.isfinite(sum(state)):
            raise ValueError(f"{brief(given)} is not a state: here a state is {len(self.start)} numbers, such as "
                             f"{brief(self.start)}")
        return state

    def _can_show(self, state: State) -> bool:
        return all(abs(x - low) <= 9 * (high - low) for x, (low, high) in zip(state, self.bounds))

    def _offsets(self, a: State, b: State) -> list[float]:
        return [math.remainder(y - x, period) if period else y - x for x, y, period in zip(a, b, self._periods)]

    def sample(self) -> State:
        """A uniformly random state, which may be blocked. Each call is a step."""
        if not self._samples:
            numbers = iter(memoryview(self._channel.ask(SAMPLES, 0)).cast("d"))
            self._samples = list(zip(*[numbers] * len(self.start)))[::-1]
        state = self._samples.pop()
        self._picture.begin_step(self._channel.line(), state)
        return state

    def distance(self, a: Any, b: Any) -> float:
        """The length of the motion from a to b. An angle goes the short way round."""
        if not self._wraps:
            try:
                return math.dist(a, b)
            except (TypeError, ValueError):
                pass  # the slow way says what is wrong
        return math.hypot(*self._offsets(self._numbers(a), self._numbers(b)))

    def interpolate(self, a: Any, b: Any, t: float) -> State:
        """The state that is the fraction t of the way from a to b."""
        a, b, t = self._numbers(a), self._numbers(b), float(t)
        if t == 1:
            return self._numbers(b)  # exactly, so that a step that reaches the goal equals it
        moved = (x + t * offset for x, offset in zip(a, self._offsets(a, b)))
        return tuple(x - period * math.floor((x - low) / period) if period else x
                     for x, period, (low, _) in zip(moved, self._periods, self.bounds))

    def state_is_free(self, a: Any) -> bool:
        """Whether the robot can be there."""
        state, line = self._numbers(a), self._channel.line()
        if not self._can_show(state):
            return False
        self._picture.before_check(line)
        is_free = self._channel.ask(STATE_IS_FREE, line, *state) == b"\1"
        self._picture.show_state(state, is_free, line)
        return is_free

    def motion_is_free(self, a: Any, b: Any) -> bool:
        """Whether the robot can move straight from a to b. It covers both ends."""
        a, b, line = self._numbers(a), self._numbers(b), self._channel.line()
        if not (self._can_show(a) and self._can_show(b)):
            return False
        self._picture.before_check(line, {a, b})
        is_free = self._channel.ask(MOTION_IS_FREE, line, *a, *b) == b"\1"
        self._picture.show_motion(a, b, is_free, line, self.distance(a, b))
        return is_free

    if not TYPE_CHECKING:
        def __getattr__(self, name):
            hint = 'remove NEEDS = "space" to search a graph' if name in GRAPH_WORDS else (
                "it has start, goal, bounds, sample, distance, interpolate, state_is_free, motion_is_free, tree and "
                "roadmap")
            raise AttributeError(f"a problem in a space has no '{name}'; {hint}")
