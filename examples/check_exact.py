"""Checks an exact result with fractions alone, by trying every tuple: python3 check_exact.py result.json

It takes one welfare with no reach. A tuple has (a, x, b) for each class: its users of a resource at the
equilibrium only, at both profiles, and at the optimum only. Rows prove PoA >= 1/mu, and a game proves PoA <= 1/mu.
"""
import json, sys
from fractions import Fraction as F
from itertools import product

def require(holds, reason):
    if not holds: sys.exit("Not accepted: " + reason)

result = json.load(open(sys.argv[1], encoding="utf-8"), parse_float=F)
problem, classes, exact = result["problem"], result["classes"], result.get("exact")
require(exact and "lambda" in exact, "the result has no exact proof")
net, welfare, rule = problem["network"], problem.get("welfare"), problem.get("utility")
require(isinstance(welfare, dict) and "reach" not in problem, "this checker takes one welfare and no reach")
def pick(spec, cases): return cases.get(spec["type"]) or require(False, f"this checker does not know {spec['type']}")

# The classes must hold every agent once, and agree with the problem's network on who sees whom.
edges = {(str(u), str(v)) for u, v in net.get("edges", [])}
agents = net["rows"] * net["columns"] if "rows" in net else net.get("agents", {u for edge in edges for u in edge})
agents = [str(i) for i in (range(1, agents + 1) if isinstance(agents, int) else agents)]
n, k, m = len(agents), net.get("affected"), net.get("columns")
linked = pick(net, {"graph": lambda u, v: (u, v) in edges or (net.get("directed") is False and (v, u) in edges),
    "complete": lambda u, v: True, "empty": lambda u, v: False, "star": lambda u, v: 1 in (u, v),
    "ring": lambda u, v: abs(u - v) in (1, n - 1), "path": lambda u, v: abs(u - v) == 1, "sequential": lambda u, v: v < u,
    "grid": lambda u, v: abs((u - 1) // m - (v - 1) // m) + abs((u - 1) % m - (v - 1) % m) == 1,
    "blind": lambda u, v: u > k, "isolated": lambda u, v: u > k and v > k})
name = str if net["type"] == "graph" else int
members = [(u, j) for j, c in enumerate(classes) for u in c["agents"]]
require(sorted(u for u, _ in members) == sorted(agents), "the classes do not hold every agent once")
require(all(linked(name(u), name(v)) == (l in classes[j]["observes"]) for (u, j), (v, l) in product(members, members)
    if u != v), "the classes are not those of the network")

w = [0] + [F(pick(welfare, {"covering": lambda: 1, "capped": lambda: min(j, F(welfare["cap"])),
    "power": lambda: F(j) ** F(welfare["exponent"]) if F(welfare["exponent"]) % 1 == 0 else require(False, "w is irrational"),
    "detection": lambda: 1 - (1 - F(welfare["probability"])) ** j, "table": lambda: welfare["values"][j - 1]})())
    for j in range(1, n + 1)]
f, lam = [[F(x) for x in table] for table in exact["utility"]], [F(x) for x in exact["lambda"]]
for (u, j), s in ((member, s) for member in members if rule for s in range(1, len(f[member[1]]) + 1)):
    require(f[j][s - 1] == F(pick(rule, {"marginal": lambda: w[s] - w[s - 1], "equal-share": lambda: w[s] / s,
        "custom": lambda: next(c for c in rule["classes"] if u in map(str, c["agents"]))["utility"][s - 1],
        "table": lambda: rule["values"][s - 1]})()), "the tables are not those of the problem")

def gain(t, j, table):
    """What class j would lose on this resource if its members moved to the optimum, each on its own."""
    (a, _, b), observed = t[j], [l for l in J if l in classes[j]["observes"]]
    seen = sum(t[l][0] + t[l][1] for l in observed)
    return (a and a * table[seen - (j in observed)]) - (b and b * table[seen])
def at_equilibrium(t): return w[sum(a + x for a, x, _ in t)]
def at_optimum(t): return w[sum(x + b for _, x, b in t)]

require(F(exact["poa"]) > 0 and min(w[1:]) > 0 and min(lam) >= 0, "the PoA, a value of w or a multiplier is not positive")
mu, J = 1 / F(exact["poa"]), range(len(classes))
roles = [[r for r in product(range(len(c["agents"]) + 1), repeat=3) if sum(r) <= len(c["agents"])] for c in classes]
for t in product(*roles):
    require(at_optimum(t) + sum(lam[j] * gain(t, j, f[j]) for j in J) <= mu * at_equilibrium(t), f"the row of {t} fails")

game = [(F(theta), entry["counts"]) for theta, entry in zip(exact["theta"], result["certificate"]["tuples"])]
require(all(theta >= 0 and len(t) == len(J) and all(tuple(t[j]) in roles[j] for j in J) for theta, t in game), "a tuple is impossible")
def total(value): return sum(theta * value(t) for theta, t in game)
require(total(at_optimum) == mu * total(at_equilibrium) > 0, "the worst case does not meet the bound")
for j in J:  # A design's worst case must be an equilibrium under every table, so each entry must cancel.
    tables = [f[j]] if rule else [[sign * (s == i) for s in range(n)] for i in range(n) for sign in (1, -1)]
    require(all(total(lambda t: gain(t, j, table)) >= 0 for table in tables), "the worst case is no equilibrium")
require(abs(result["poa"] * mu - 1) < 1e-9, "the result's decimal PoA is not this fraction")
print(f"Accepted: the price of anarchy is exactly {1 / mu}" + ("." if rule else ", and no tables do better."))
