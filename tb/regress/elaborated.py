"""A design as slang elaborates it, in a form that is the same with parameters and without."""

import re

import pyslang

KINDS = pyslang.SymbolKind


def elaborate(files, top):
    options = pyslang.CompilationOptions()
    options.topModules = {top}
    options.maxConstexprSteps = 10**8
    compilation = pyslang.Compilation(pyslang.Bag([options]))
    for file in files:
        compilation.addSyntaxTree(pyslang.SyntaxTree.fromFile(str(file)))
    assert not any(it.isError() for it in compilation.getAllDiagnostics())
    return compilation


def members(scope):
    """Those of its generate blocks too. A wire that only quiets a linter is left out."""
    for member in scope:
        if member.kind == KINDS.GenerateBlockArray:
            for block in member.entries:
                yield from members(block)
        elif member.kind == KINDS.GenerateBlock:
            yield from () if member.isUninstantiated else members(member)
        elif not (member.name.startswith("unused") and getattr(member, "initializer", None)):
            yield member


def stem(symbol):
    """An export adds the rounds of the loops to a name."""
    return re.sub(r"(_\d+)+$", "", symbol.name)


def number(constant, kind):
    """The sign is the type's: slang's own mark on a value is not always right."""
    bits = constant.value
    if isinstance(bits, pyslang.Null):  # a replication of no copies
        return "nothing"
    bits.setSigned(False)
    return f"{'signed ' * kind.isSigned}{bits.toString(pyslang.LiteralBase.Hex, True)}"


class Module:
    """One instance. `items` has its signals and logic in order, with each constant as a number."""

    def __init__(self, instance):
        self.path = instance.hierarchicalPath
        self._context = pyslang.ASTContext(instance.body, pyslang.LookupLocation.max)
        inside = list(members(instance.body))
        signals = [it for it in inside if it.kind in (KINDS.Net, KINDS.Variable)]
        self._places = {it.hierarchicalPath: place for place, it in enumerate(signals)}
        self.constants = {
            (stem(it), number(it.value, it.type)) for it in inside if it.kind == KINDS.Parameter
        }
        self.instances = [it for it in inside if it.kind == KINDS.Instance]
        self.items = []
        for it in inside:
            if it.kind in (KINDS.Net, KINDS.Variable):
                self.items.append([stem(it), str(it.type), *self._flat(it.initializer)])
            elif it.kind == KINDS.ContinuousAssign:
                self.items.append(self._flat(it.assignment))
            elif it.kind == KINDS.ProceduralBlock:
                self.items.append(self._flat(it.body))
            elif it.kind == KINDS.Instance:
                for port in it.body.portList:
                    self.items.append(
                        [port.name, *self._flat(it.getPortConnection(port).expression)]
                    )

    def _flat(self, tree):
        words = []

        def add(node):
            if not isinstance(node, pyslang.Expression):
                words.append(node.kind.name)
            elif (value := self._context.tryEval(node)).value is not None:
                words.append(number(value, node.type))
                return pyslang.VisitAction.Skip
            elif isinstance(node, pyslang.ValueExpressionBase):
                words.append(self._places.get(node.symbol.hierarchicalPath, node.symbol.name))
            else:
                words.append(f"{node.kind.name} {getattr(node, 'op', '')} {node.type.bitWidth}")
                if isinstance(node, pyslang.CallExpression) and not node.isSystemCall:
                    words.extend(self._flat(node.subroutine.body))
            return pyslang.VisitAction.Advance

        if tree is not None:
            tree.visit(add)
        return words


def modules(instance):
    module = Module(instance)
    yield module
    for inner in module.instances:
        yield from modules(inner)
