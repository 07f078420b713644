"""ZEN evaluates a graph of expressions on one JSON document at a time. It has no infinity, so it finds utilisations."""

import json

import numpy as np
import zen

JOINTS = [10_000]
RULES = ["proof-load", "overload", "separation", "bolt-shear"]
GIVEN = ("joint_constant", "proof_load", "preload", "min_preload", "shear_area", "bolt_shear_strength")
_LOADS = ("tension", "shear_x", "moment_x", "moment_y", "torsion")
_EXPRESSIONS = {
    "xx": "sum(map(rows, #.x ^ 2)) / cases",
    "yy": "sum(map(rows, #.y ^ 2)) / cases",
    "pull": "max([0, max(map(rows, #.tension / bolts + #.moment_x * #.y / $.yy - #.moment_y * #.x / $.xx))])",
    "shear2": "max(map(rows, (#.shear_x / bolts - #.torsion * #.y / ($.xx + $.yy)) ^ 2"
    " + (#.torsion * #.x / ($.xx + $.yy)) ^ 2))",
    "proof-load": "max([preload + joint_constant * $.pull, $.pull]) / proof_load",
    "overload": "max([joint_constant * $.pull / (proof_load - preload), $.pull / proof_load])",
    "separation": "(1 - joint_constant) * $.pull / min_preload",
    "bolt-shear": "$.shear2 ^ 0.5 / (bolt_shear_strength * shear_area)",
}


def prepare(facts):
    expressions = [{"id": key, "key": key, "value": value} for key, value in _EXPRESSIONS.items()]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "rules", "name": "rules", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": start, "sourceId": start, "targetId": end} for start, end in (("in", "rules"), ("rules", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))

    def document(joint):
        cases = [dict(zip(_LOADS, loads, strict=True)) for loads in zip(*map(joint.get, _LOADS), strict=True)]
        points = list(zip(joint["bolt_x"], joint["bolt_y"], strict=True))
        rows = [case | {"x": round(x, 9), "y": round(y, 9)} for case in cases for x, y in points]
        return {name: joint[name][0] for name in GIVEN} | {"rows": rows, "bolts": len(points), "cases": len(cases)}

    documents = list(map(document, facts))

    @np.errstate(all="ignore")
    def run():
        results = [decision.evaluate(one)["result"] for one in documents]
        return {rule: 1 / np.array([result[rule] for result in results], float) for rule in RULES}

    return run
