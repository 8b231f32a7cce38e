package engine

import (
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/learn"
	"github.com/gsas-playground/gsas/core/solve"
)

// How much of a large answer the charts have room for.
const (
	setsShown  = 3
	pathsShown = 4
)

// Below typicalChance the likeliest sets, often single actions, say little of the play, and a dealt set is shown too.
const typicalChance = 0.05

// A Snapshot is all that the charts draw of a run.
type Snapshot struct {
	Solution  solve.Solution     `json:"solution"`
	Progress  solve.Progress     `json:"progress"`
	Trace     []solve.Checkpoint `json:"trace"`
	LastRound *solve.Round       `json:"lastRound,omitempty"`
	FitSteps  []int64            `json:"fitSteps"`
	Sides     [2]SideSnapshot    `json:"sides"`

	Choices *[2]learn.Choice `json:"choices,omitempty"` // inside LastRound
	Nudges  *[2]learn.Nudge  `json:"nudges,omitempty"`  // inside a step of the latest fit
}

// A SideSnapshot is what the charts need of one player beyond the solution.
type SideSnapshot struct {
	Advice   string           `json:"advice"` // the strategy in words, with percentages as the charts have them
	Presence []float64        `json:"presence"`
	Empty    float64          `json:"empty,omitempty"` // the chance that the rules leave nothing
	Plays    []SetPlay        `json:"plays"`           // from the likeliest sets
	AllSets  bool             `json:"allSets"`         // whether those are all that can be dealt
	Chosen   *SetPlay         `json:"chosen,omitempty"`
	Paths    []WeightPath     `json:"paths"`
	Region   *analysis.Region `json:"region,omitempty"`

	Table []advice.Action `json:"table,omitempty"` // only of the exact answer behind the charts
}

// A SetPlay is how the strategy plays from one set. Policy is empty until there are weights.
type SetPlay struct {
	Actions     []int     `json:"actions"`
	Probability float64   `json:"probability"`
	Policy      []float64 `json:"policy"`
}

// A WeightPath is one action's weight at each of the snapshot's FitSteps.
type WeightPath struct {
	Action int       `json:"action"`
	W      []float64 `json:"w"`
}

// A ReportRequest names a set for each side, or none, to show the play from.
type ReportRequest struct {
	Chosen   [2][]int        `json:"chosen"`
	Solution *solve.Solution `json:"solution,omitempty"` // another equilibrium, to show in place of the run's

	Inside  bool  `json:"inside,omitempty"`  // open up the last round
	FitStep int64 `json:"fitStep,omitempty"` // and this step of the fit
}

func (s *Session) report(request ReportRequest) (Snapshot, error) {
	run := s.run
	if run == nil {
		return Snapshot{}, errNoRun
	}
	snapshot := Snapshot{Solution: run.Solution(), Progress: run.Progress(), Trace: orEmpty(run.Trace()), FitSteps: []int64{}}
	if request.Solution != nil {
		snapshot.Solution = *request.Solution
	}
	if round, played := run.LastRound(); played {
		snapshot.LastRound = &round
	}
	if request.Inside {
		snapshot.Choices = ifAny(run.InsideRound())
	}
	if request.FitStep > 0 {
		snapshot.Nudges = ifAny(run.InsideFit(request.FitStep))
	}
	path := run.FitPath()
	for _, point := range path {
		snapshot.FitSteps = append(snapshot.FitSteps, point.Step)
	}
	for side := game.Row; side <= game.Column; side++ {
		if h := s.parts.Hidden(); h != nil {
			snapshot.Sides[side] = hiddenSide(h, side, snapshot.Solution.Players[side])
			continue
		}
		availability, _ := s.game.Known(side)
		logW := snapshot.Solution.Players[side].LogW
		shown := SideSnapshot{Presence: availability.Presence(), AllSets: run.complete[side], Paths: heaviestPaths(path, side)}
		shown.Empty = s.game.EmptyChance(side)
		shown.Advice = inPercentages(s.game.Player(side), snapshot.Solution.Players[side])
		for _, set := range run.likeliest[side] {
			shown.Plays = append(shown.Plays, playFrom(set, logW))
		}
		chosen := request.Chosen[side]
		if len(chosen) == 0 && run.likeliest[side][0].Probability < typicalChance {
			chosen, _ = analysis.Deal(s.game, side, 1, 0) // Only a caller's own sampler can fail to deal.
		}
		if len(chosen) > 0 {
			play := playFrom(game.Set{Actions: chosen}, logW)
			shown.Chosen = &play
		}
		if triangle := run.triangles[side]; triangle != nil {
			region := triangle.Result()
			shown.Region = &region
		}
		if !run.watched && logW != nil {
			advisor, err := advice.New(s.game, snapshot.Solution)
			if err != nil {
				return snapshot, err
			}
			shown.Table = advisor.Actions(side)
		}
		snapshot.Sides[side] = shown
	}
	return snapshot, nil
}

// hiddenSide is for a game with hidden information, which has policies in place of weights and plays from sets.
func hiddenSide(h *game.Hidden, side game.Side, solved solve.PlayerSolution) SideSnapshot {
	const policiesWorded = 12
	availability, _ := h.Stated().Known(side)
	shown := SideSnapshot{Presence: availability.Presence(), Empty: h.Stated().EmptyChance(side), Plays: []SetPlay{}, Paths: []WeightPath{}}
	var sentences []string
	for k, policy := range solved.Policies[:min(len(solved.Policies), policiesWorded)] {
		player := h.Stated().Player(side)
		player.Availability = h.Beliefs[side][k].Availability
		if sentences = append(sentences, inPercentages(player, solved.Under(k))); len(solved.Policies) > 1 {
			sentences[k] = policy.When + ": " + sentences[k]
		}
	}
	if others := len(solved.Policies) - policiesWorded; others > 0 {
		sentences = append(sentences, "And "+strconv.Itoa(others)+" more.")
	}
	shown.Advice = strings.Join(sentences, " ")
	return shown
}

// inPercentages words a player's answer again, without its fractions.
func inPercentages(player game.Player, solved solve.PlayerSolution) string {
	var tiers []answer.Tier
	for _, tier := range solved.Tiers {
		tiers = append(tiers, answer.Tier{Actions: tier.Actions, Shares: tier.Shares, Used: tier.Used})
	}
	return answer.Describe(player, tiers)
}

// A HandRequest asks how a strategy plays from one hand.
type HandRequest struct {
	LogW []float64 `json:"logW"`
	Hand []int     `json:"hand"`
}

func (*Session) playFromHand(r HandRequest) (SetPlay, error) {
	return playFrom(game.Set{Actions: r.Hand}, r.LogW), nil
}

func ifAny[T any](value T, ok bool) *T {
	if !ok {
		return nil
	}
	return &value
}

func playFrom(set game.Set, logW []float64) SetPlay {
	play := SetPlay{Actions: set.Actions, Probability: set.Probability, Policy: []float64{}}
	if logW != nil {
		play.Policy = game.Policy(logW, set.Actions)
	}
	return play
}

// heaviestPaths follows the actions that end with the greatest weights, in the game's order.
func heaviestPaths(path []solve.FitPoint, side game.Side) []WeightPath {
	if len(path) == 0 {
		return []WeightPath{}
	}
	final := path[len(path)-1].W[side]
	left := slices.Clone(final) // with −1 for those that are taken; a sort would add kilobytes to the module
	for range min(len(left), pathsShown) {
		left[floats.MaxIdx(left)] = -1
	}
	paths := []WeightPath{}
	for a, weight := range left {
		if weight < 0 {
			taken := WeightPath{Action: a}
			for _, point := range path {
				taken.W = append(taken.W, point.W[side][a])
			}
			paths = append(paths, taken)
		}
	}
	return paths
}
