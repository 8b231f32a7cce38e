"""The tools that gsas is timed against: peers.py PEER GAME.json prints one peer's figures as JSON."""

import itertools
import json
import sys
import time

import numpy as np
from scipy import sparse
from scipy.optimize import linprog


def chances_of(game: dict) -> list[np.ndarray]:
    return [np.array(player["availability"]["chances"], dtype=float) for player in game["players"]]


def cat_ftpl(game: dict, rounds: int = 20_000) -> dict:
    """The paper's Algorithm 1 under independent chances, with each round in NumPy's vectors."""
    payoffs, chances, random = np.array(game["payoffs"]), chances_of(game), np.random.default_rng(1)
    won = (payoffs - payoffs.min()) / np.ptp(payoffs)
    loss_against = [(1 - won).T.copy(), won]
    estimates, marginals = ([np.zeros(p.size) for p in chances] for _ in range(2))

    def deal(side: int) -> np.ndarray:
        dealt = random.random(chances[side].size) < chances[side]
        return dealt if dealt.any() else deal(side)

    began = time.perf_counter()
    for t in range(1, rounds + 1):
        turns = []
        for side, estimate in enumerate(estimates):
            eta, available = np.sqrt(np.log(estimate.size) / estimate.size / t), deal(side).nonzero()[0]
            scores = -eta * estimate[available]
            policy = np.exp(scores - scores.max())
            marginals[side][available] += policy / policy.sum()
            turns.append((eta, available, available[(scores + random.gumbel(size=scores.size)).argmax()]))
        for side, (gamma, available, _) in enumerate(turns):
            # Geometric resampling: deal again until each action has turned up, or its coin has stopped the count.
            waits, waiting, trial = random.geometric(gamma / (1 + gamma), available.size), np.arange(available.size), 1
            while waiting.size:
                waits[waiting[deal(side)[available[waiting]]]] = trial
                waiting, trial = waiting[waits[waiting] > trial], trial + 1
            estimates[side][available] += loss_against[side][turns[1 - side][2], available] * waits / (1 + gamma)
    return {"roundsPerSecond": rounds / (time.perf_counter() - began)}


def quickest(methods: list[str], **program) -> dict:
    """Maximises by each of some methods of HiGHS, none for longer than the best before it."""
    best = {"ms": np.inf}
    for method in methods:
        began = time.perf_counter()
        result = linprog(**program, method=method, options={"time_limit": min(600, best["ms"] / 1000)})
        ms = 1000 * (time.perf_counter() - began)
        if result.success and ms < best["ms"]:
            best = {"ms": ms, "value": -result.fun}
    return best


def listed(chances: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix, sparse.csr_matrix]:
    """Returns each set's probability, and for each pair of a set and an action in it, which set and which action."""
    sets = np.array(list(itertools.product([False, True], repeat=chances.size))[1:])
    law = np.where(sets, chances, 1 - chances).prod(axis=1)
    which_set, which_action = sets.nonzero()
    return law / law.sum(), sparse.eye(len(sets), format="csr")[which_set], sparse.eye(chances.size, format="csr")[which_action]


def sequence_form(game: dict) -> dict:
    """The linear program over every set. Its variables are Row's play from each set, Row's
    marginal, the payoff against each column, and the least of those in each of Column's sets."""
    payoffs = np.array(game["payoffs"])
    (law, sets, actions), (their_law, their_sets, their_actions) = map(listed, chances_of(game))
    rows, columns = payoffs.shape
    played = actions.T @ sparse.diags(sets @ law)
    blocks = [
        [sets.T, None, None, None],
        [played, -sparse.eye(rows), None, None],
        [None, sparse.csr_matrix(payoffs.T), -sparse.eye(columns), None],
        [None, None, -their_actions, their_sets],
    ]
    constraints, equations, plays = sparse.bmat(blocks, format="csr"), law.size + rows + columns, sets.shape[0]
    return quickest(
        ["highs-ipm"],
        c=np.r_[np.zeros(plays + rows + columns), -their_law],
        A_eq=constraints[:equations],
        b_eq=np.r_[np.ones(law.size), np.zeros(rows + columns)],
        A_ub=constraints[equations:],
        b_ub=np.zeros(their_sets.shape[0]),
        bounds=[(0, None)] * plays + [(None, None)] * (constraints.shape[1] - plays),
    )


def one_deck(game: dict) -> dict:
    """The sequence form of hands from one deck of single cards. Its variables are Row's play from
    each hand, and the least payoff in each of Column's hands. Two hands meet only if they share no card."""
    payoffs = np.array(game["payoffs"])
    cards = range(len(payoffs))
    hands = [np.array([[card in hand for card in cards] for hand in itertools.combinations(cards, size)]) for size in game["sharedDeck"]["hands"]]
    law = ~(hands[0] @ hands[1].T)
    (hand, card), (their_hand, their_card) = (held.nonzero() for held in hands)
    sequences = sparse.csr_matrix(law[np.ix_(hand, their_hand)] / law.sum() * payoffs[np.ix_(card, their_card)])
    mine, theirs = (sparse.eye(len(held), format="csr")[which] for held, which in zip(hands, (hand, their_hand)))
    return quickest(
        ["highs-ipm", "highs-ds"],
        c=np.r_[np.zeros(hand.size), -np.ones(len(hands[1]))],
        A_eq=sparse.hstack([mine.T, sparse.csr_matrix((len(hands[0]), len(hands[1])))]),
        b_eq=np.ones(len(hands[0])),
        A_ub=sparse.hstack([-sequences.T, theirs]),
        b_ub=np.zeros(their_hand.size),
        bounds=[(0, None)] * hand.size + [(None, None)] * len(hands[1]),
    )


def bare_matrix(game: dict) -> dict:
    """The textbook program: the greatest v that a mix of rows wins against every column."""
    payoffs = np.array(game["payoffs"], dtype=float)
    rows, columns = payoffs.shape
    return quickest(
        ["highs-ipm", "highs-ds"],
        c=np.r_[-1, np.zeros(rows)],
        A_ub=np.hstack([np.ones((columns, 1)), -payoffs.T]),
        b_ub=np.zeros(columns),
        A_eq=[np.r_[0, np.ones(rows)]],
        b_eq=[1],
        bounds=[(None, None)] + [(0, None)] * rows,
    )


if __name__ == "__main__":
    peer = {"cat-ftpl": cat_ftpl, "sequence-form": sequence_form, "one-deck": one_deck, "bare-matrix": bare_matrix}[sys.argv[1]]
    with open(sys.argv[2], encoding="utf-8") as file:
        print(json.dumps(peer(json.load(file))))
