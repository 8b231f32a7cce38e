package gallery

import "github.com/gsas-playground/gsas/core/game"

const (
	fromPaper   = " From Schwarz, Li, Sim and Ling, “Computing Equilibria in Games with Stochastic Action Sets”."
	invented    = "; the availability is invented for illustration."
	allInvented = " Payoffs and availability are invented."
)

// Tests hold every figure that a story or a thing to try states.
var examples = [...]example{
	{Entry{
		Name: "rps", Title: "Rock, paper, scissors", Topic: topicChance,
		Story: "Row has no Rock half the time, and Column always lacks either Rock or Paper. " +
			"The stakes are halved whenever Row plays Paper." + fromPaper,
		Try: "Make Row's full set rarer. The value stays 0 down to a probability of 1/4; below that, Row cannot play Rock often enough.",
	}, rockPaperScissors},
	{Entry{
		Name: "pennies", Title: "Pennies with λ", Topic: topicChance,
		Story: "Matcher wins when the two coins agree, but may choose a side only with probability λ, here 3/4. " +
			"The rest of the time the coin is stuck on Heads." + fromPaper,
		Try: "Sweep λ, the probability of the set with both sides. The value is 0 down to 1/2 and 2λ − 1 below it.",
	}, pennies},
	{Entry{
		Name: "penalty-kicks", Title: "Penalty kicks", Topic: topicChance,
		Story: "The payoff is the percentage of penalties scored, by where the ball goes and where the keeper goes. " +
			"This kicker has the nerve to shoot down the middle only one time in ten. " +
			"Payoffs from Chiappori, Levitt and Groseclose (2002), by way of a secondary source" + invented,
		Try: "Take the kicker's nerve away, then make it certain. The scoring rate runs from 73.8% to 76.2%.",
	}, penaltyKicks},
	{Entry{
		Name: "oneill", Title: "O'Neill's card game", Topic: topicClassic,
		Story: "Both players show a card, and Host wins on two Jokers or on two different number cards. " +
			"Here each is dealt only two of the four cards. " +
			"Payoffs from O'Neill (1987)" + invented,
		Try: "Give both players every card always. The value stays −1/5: " +
			"playing the Joker from four in five of the hands that hold it makes up for the deal.",
	}, oNeill},
	{Entry{
		Name: "bismarck-sea", Title: "Battle of the Bismarck Sea", Topic: topicClassic,
		Story: "A convoy sails north or south of New Britain, and the payoff is the days of bombing left once aircraft find it. " +
			"Three days in ten, weather closes the northern route to the aircraft. " +
			"Payoffs from Haywood (1954)" + invented,
		Try: "Slide the chance of searching north. The value is 1 plus that chance, and the convoy sails north throughout.",
	}, bismarckSea},
	{Entry{
		Name: "blotto", Title: "Colonel Blotto, 4 against 3", Topic: topicClassic,
		Story: "Blotto splits four regiments between a north and a south post against the enemy's three, " +
			"scoring a point for each post and regiment taken. " +
			"Three days in four a blocked road lets at most two of them go north. " +
			"Payoffs from the textbook form of Borel's game" + invented,
		Try: "Open the road more often. The value climbs until the full set has probability 4/9, " +
			"where it reaches the classic 14/9 and stays.",
	}, blotto},
	{Entry{
		Name: "coast-patrol", Title: "Coast patrol", Topic: topicChance,
		Story: "A patrol boat stops all the cargo landed in its own bay and half of that landed next door, " +
			"and loses whatever gets through. " +
			"Storms close three neighbouring bays to it at a time, while the smuggler can land only where a buyer waits." + allInvented,
		Try: "See what having each bay always would be worth to the patrol. Tern, where the richest cargo lands, is worth most.",
	}, coastPatrol},
	{Entry{
		Name: "external-regret", Title: "No sleeping external regret, no equilibrium", Topic: topicRegret,
		Story: "Offered two coins, Picker has the habit of always taking the Pound but choosing at random between Penny and Twopence. " +
			"No rule “take this coin whenever it is there” does better, so there is no sleeping external regret, " +
			"yet ranking Pound over Twopence over Penny gains 0.0025 a round." + fromPaper,
		Try: "Solve it exactly. The answer is that ranking, worth 0.51 against the habit's 0.5075, " +
			"which is why the learners minimise ranking regret.",
	}, externalRegret},
	{Entry{
		Name: "internal-regret", Title: "No sleeping internal regret, no equilibrium", Topic: topicRegret,
		Story: "Suppose Intruder alternates West and East, while Guard takes the right gate when the Tower is open and the " +
			"wrong gate when it is not. " +
			"No swap of one action for another gains anything, so neither has sleeping internal regret, " +
			"yet taking the Tower whenever it is open gains 1/4 against the average play." + fromPaper,
		Try: "Solve it exactly. Guard takes the Tower whenever it is open, and the value is 3/4 where the alternation earns 1/2.",
	}, internalRegret},
	{Entry{
		Name: "random", Title: "Random", Topic: topicBenchmark,
		Story: "Each side plays one card, and every pair of cards has a payoff drawn at random from −1 to 1. " +
			"Each card is in the hand with a chance of its own, between 30% and 50%." + fromPaper,
		Try: "Give North every card always, then South. More choice never hurts its owner: the value rises, then falls.",
	}, func() *game.Spec {
		return fromFamily("random", "North", "South", "Nine", "Ten", "Jack", "Queen", "King", "Ace")
	}},
	{Entry{
		Name: "rbs", Title: "Random biased support", Topic: topicBenchmark,
		Story: "Heads and Tails are always there, and pay Matcher 1 for a match. " +
			"Six wild cards with random payoffs each turn up only 1% to 2% of the time." + fromPaper,
		Try: "Solve it exactly and read the weights. Each wild card is played either whenever it turns up or never.",
	}, func() *game.Spec {
		return fromFamily("rbs", "Matcher", "Mismatcher", "Heads", "Tails", "Sun", "Moon", "Star", "Comet", "Cloud", "Storm")
	}},
	{Entry{
		Name: "checkerboard", Title: "Checkerboard pennies", Topic: topicBenchmark,
		Story: "Both players call a number, and Evens wins when the sum is even. " +
			"Evens can always call Two, Four or Six, but is dealt just one of the odd numbers." + fromPaper,
		Try: "Solve it exactly and compare the two charts. Evens calls every number equally often, " +
			"which takes three times the weight on each odd one.",
	}, func() *game.Spec {
		return fromFamily("checkerboard", "Evens", "Odds", "One", "Two", "Three", "Four", "Five", "Six")
	}},
	{Entry{
		Name: "biased-rps", Title: "Biased rock, paper, scissors", Topic: topicBenchmark,
		Story: "Five signs stand in a ring, where each beats the one before it and ties with those not next to it. " +
			"Two times in five, Row can only play Rock." + fromPaper,
		Try: "Make the Rock-only set rarer. Row loses on average until its probability is down to 1/5, Rock's share in the ordinary game.",
	}, func() *game.Spec {
		return fromFamily("biased-rps", "Row", "Column", "Rock", "Paper", "Scissors", "Spock", "Lizard")
	}},
	{Entry{
		Name: "biased-pennies", Title: "Biased pennies", Topic: topicBenchmark,
		Story: "Seeker wins 1 by picking the room that Hider is in. " +
			"Four times in five the Kitchen and the Cellar are locked to Seeker, and otherwise the Attic is." + fromPaper,
		Try: "Unlock the Kitchen and the Cellar more often. Seeker wins one time in ten now, " +
			"and one in five once that set's probability reaches 2/5.",
	}, func() *game.Spec {
		return fromFamily("biased-pennies", "Seeker", "Hider", "Attic", "Bedroom", "Hall", "Kitchen", "Cellar")
	}},
	{Entry{
		Name: "card-duel", Title: "Card duel", Topic: topicRules,
		Story: "Pike beats Knight, Knight beats Archer and Archer beats Pike, " +
			"while the Dragon wins double against all but the Archer, who wins double against it. " +
			"Each player has a deck of twelve with one Dragon, and Red draws three cards to Blue's two." + allInvented,
		Try: "Sweep the size of Red's hand. Red loses with one card and breaks even with two, and a sixth card adds nothing.",
	}, cardDuel},
	{Entry{
		Name: "meter", Title: "Getting up, with meter", Topic: topicRules,
		Story: "In a fighting game Attacker strikes, throws or baits as Defender gets up, " +
			"and the payoff is the damage dealt less that taken. " +
			"Reversal and Super both need meter, which Defender has two times in five." + allInvented,
		Try: "Sweep the chance of meter. Any more than one time in four is wasted, " +
			"and Super is worth playing only when meter is scarcer than that.",
	}, meter},
	{Entry{
		Name: "shared-weather", Title: "Patrol in shared weather", Topic: topicRules,
		Story: "A patrol loses the cargo unless it waits where the smuggler lands, and needs its fast boat to reach the Island. " +
			"Three days in ten a storm, which both can see, keeps both of them to the Harbour and the Estuary." + allInvented,
		Try: "Compare the two situations. The patrol never guards the Harbour in a calm, and guards it two days in five in a storm.",
	}, sharedWeather},
	{Entry{
		Name: "stag-hunt", Title: "Stag hunt", Topic: topicGeneral,
		Story: "Two hunters get 5 each if both go after the stag, 3 for a hare whatever the other does, " +
			"and nothing for hunting the stag alone. " +
			"Each finds the stag's trail nine days in ten, and cannot tell whether the other has. " +
			"Payoffs after Rousseau's parable" + invented,
		Try: "Sweep Ada's chance of the stag. There are three equilibria above 3/5, and below it only the hare is left.",
	}, stagHunt},
	{Entry{
		Name: "inspection", Title: "Inspection game", Topic: topicGeneral,
		Story: "A factory gains by cheating unless it is inspected, and inspections cost the inspector effort. " +
			"Half the time the inspector is needed elsewhere." + allInvented,
		Try: "Sweep the chance of inspecting. Down to 2/5 the factory cheats one time in five; any lower, and it cheats every time.",
	}, inspection},
	{Entry{
		Name: "shapley", Title: "Shapley's game", Topic: topicGeneral,
		Story: "This is rock, paper, scissors in which a win pays 1, and a loss is no worse than a tie. " +
			"Its one equilibrium is to play evenly, but learners chase each other round it in ever longer laps. " +
			"Payoffs after Shapley (1964); every action is always available.",
		Try: "Run CAT-FTPL and watch the triangle. Play keeps circling, and the gap stays above 0.2.",
	}, shapley},
	{Entry{
		Name: "one-deck", Title: "Duel from one deck", Topic: topicHidden,
		Story: "Each player is dealt two of five cards and plays one, and the higher card wins 1, but the Spy wins 3 from the King or the Ace. " +
			"Both hands come from one deck, so a card that you hold, the other cannot." + allInvented,
		Try: "Open Answer. You play King over Spy, Spy over Queen and Queen over King, and advice for two separate decks would lose 0.42 a round.",
	}, oneDeck},
	{Entry{
		Name: "forecast", Title: "A forecast for one side", Topic: topicHidden,
		Story: "A patrol loses the cargo unless it waits where the smuggler lands, and in fog little can be landed on the Island. " +
			"Only the patrol gets a forecast, which misses one fog in four." + allInvented,
		Try: "Let neither see the situation. Without its forecast, the patrol's loss rises from 3.44 to 3.69 a round.",
	}, forecast},
	{Entry{
		Name: "market-entry", Title: "Entry against an unknown type", Topic: topicHidden,
		Story: "A newcomer gains by entering a market unless the incumbent expands, which one with low costs always will. " +
			"The incumbent knows its own costs, and the newcomer knows only that they are low three times in ten." + allInvented,
		Try: "Sweep the chance of low costs. Below 1/2 the newcomer enters two times in three, and above it never.",
	}, marketEntry},
	{Entry{
		Name: "hawk-dove", Title: "Hawk and dove", Topic: topicModel,
		Story: "Two animals want a prize worth v. A Hawk takes it from a Dove, two Doves share it, " +
			"and two Hawks fight, at a cost c to the loser. Payoffs after Maynard Smith and Price (1973); every action is always available.",
		Try: "Drag v upwards. In the mixed equilibrium a share v/c play Hawk, and once v passes c, Hawk against Hawk is the only one left.",
	}, hawkDove},
	{Entry{
		Name: "fare-inspection", Title: "Fare inspection", Topic: topicModel,
		Story: "A rider who dodges the fare pays the fine if checked, and each check costs the inspector effort. " +
			"The inspector is on duty for only a share of the rides." + allInvented,
		Try: "Lower the fine. Riders dodge 1 time in 15 at a fine of 30, 1 in 6 just above 12, and always below that. " +
			"Then map the fine against duty in What if.",
	}, fareInspection},
	{Entry{
		Name: "pennies-slider", Title: "Pennies with a slider for λ", Topic: topicModel,
		Story: "Matcher wins when the two coins agree, but may choose a side only with probability λ. " +
			"The rest of the time the coin is stuck on Heads." + fromPaper,
		Try: "Drag λ down. Matcher makes up for the stuck coin until λ is 1/2, and below that the value is 2λ − 1.",
	}, penniesWithSlider},
	{Entry{
		Name: "silent-duel", Title: "Silent duel", Topic: topicModel,
		Story: "Two duellists walk towards each other, each with one shot that the other cannot hear. " +
			"At moment t Ace hits with chance t and Novice with chance t^k, so one formula in row and column fills the grid. " +
			"Payoffs from the textbook game of timing; every action is always available.",
		Try: "Drag k down to 1. The duel is then fair, and neither fires before moment 0.4.",
	}, silentDuel},
}
