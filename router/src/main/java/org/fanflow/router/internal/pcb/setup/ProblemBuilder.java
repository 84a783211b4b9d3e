package org.fanflow.router.internal.pcb.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.router.internal.check.DoneCheck;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.JoinPoint;
import org.fanflow.router.internal.pcb.problem.OwnHole;
import org.fanflow.router.internal.pcb.problem.PlaneAccess;
import org.fanflow.router.internal.pcb.problem.SizeLimit;
import org.fanflow.router.internal.pcb.problem.SizeOptions;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.BoardRules;
import org.fanflow.router.internal.rules.RuleTable;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.LayerChoice;
import org.fanflow.router.internal.scope.Planes;
import org.fanflow.router.internal.scope.SpanChoice;
import org.fanflow.router.internal.scope.SupplyPad;
import org.fanflow.router.internal.scope.WorkingBoard;
import org.fanflow.router.internal.space.Obstacle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Makes one part's {@link FanoutProblem}: finds the balls that need something, and the finished copper that they may join. */
public final class ProblemBuilder {
    private static final List<Target> SIGNAL = List.of(Target.BOUNDARY, Target.OWN_NET);
    private static final List<Target> OVER_PLANE = List.of(Target.PLANE, Target.OWN_NET);
    private static final List<Target> NEAR_PLANE = List.of(Target.PLANE, Target.OWN_NET, Target.BOUNDARY);
    private static final List<Target> NEXT_BALL = List.of(Target.OWN_NET);

    /** In pitches: balls this close are next neighbours, and a straight track joins them. */
    private static final double ADJACENT = 1.05;

    private final WorkingBoard working;
    private final BoardScope scope;
    private final BallArray array;
    private final Planes planes;
    private final List<String> allowed;
    private final StackUp stackUp;
    private final RuleTable table;
    private final TerminalRules rules;
    private final ObstacleCollector around;
    private final DoneCheck done;
    private final OwnHoles holes;
    private final List<SupplyPad> supplyPads;
    private final List<Terminal> terminals = new ArrayList<>();
    private final List<JoinPoint> joinPoints = new ArrayList<>();
    private final Map<Integer, Integer> terminalOfItem = new HashMap<>();
    private final Destinations destinations;
    private final Set<Integer> surveyed = new HashSet<>();
    private final Map<Integer, Pad> padOfItem = new HashMap<>();

    private ProblemBuilder(WorkingBoard working, BallArray array, List<String> allowed) {
        this.working = working;
        this.array = array;
        scope = working.scope();
        planes = scope.planesOf(array);
        this.allowed = allowed;
        List<String> layers = Stream.concat(Stream.of(array.layer()), allowed.stream())
                .distinct()
                .limit(Integer.SIZE)
                .toList();
        supplyPads = SupplyPad.wanted(array, scope);
        Stream<Pad> pads = Stream.concat(
                array.balls().stream().filter(scope.nets()::wanted),
                supplyPads.stream().map(SupplyPad::pad));
        Stream<String> planeLayers =
                pads.map(pad -> pad.copper().net()).distinct().flatMap(net -> planes.layersOf(net).stream());
        stackUp = new StackUp(
                scope.board(),
                layers,
                Stream.concat(planeLayers, supplyPads.stream().map(SupplyPad::layer))
                        .toList());
        table = new RuleTable(
                scope.resolver(), stackUp, array.frame(), array.onBoard(ObstacleCollector.area(scope, array)));
        rules = new TerminalRules(scope, array, stackUp, table, SpanChoice.of(scope.board(), array, scope.request()));
        around = new ObstacleCollector(working, array, stackUp, table);
        done = new DoneCheck(working, array);
        holes = new OwnHoles(working, array, done);
        destinations = new Destinations(working, array, stackUp);
        array.balls().forEach(ball -> padOfItem.put(ball.copper().id(), ball));
    }

    /** With the preferred sizes, and the layers that the request means. */
    public static FanoutProblem of(WorkingBoard working, BallArray array) {
        return of(
                working,
                array,
                LayerChoice.of(working.scope().board(), array, working.scope().request()),
                Set.of());
    }

    /** The {@code reopened} balls are terminals though they are done, so that they stay so. */
    public static FanoutProblem of(WorkingBoard working, BallArray array, List<String> layers, Set<Pin> reopened) {
        return new ProblemBuilder(working, array, layers).problem(reopened);
    }

    private FanoutProblem problem(Set<Pin> reopened) {
        for (Pad pad : array.balls()) {
            if (scope.nets().wanted(pad) && !surveyed.contains(pad.copper().id())) {
                survey(pad, reopened.contains(array.pin(pad)));
            }
        }
        int balls = terminals.size();
        supplyPads.forEach(this::addSupplyPad);
        List<Obstacle> obstacles = around.collect(terminalOfItem);
        obstacles.stream()
                .flatMap(piece -> Stream.ofNullable(piece.item()))
                .filter(item -> item.kind() == Item.Kind.VIA)
                .forEach(this::addPlaneVia);
        Pad any = array.balls().get(0);
        Sizes sizes = terminals.isEmpty()
                ? rules.sizes(any, rules.options(any))
                : terminals.get(0).sizes();
        return new FanoutProblem(
                        working,
                        array,
                        stackUp,
                        table,
                        SizeLimit.NONE,
                        rules.spans(),
                        allowed,
                        sizes,
                        rules.sizesVary(),
                        obstacles,
                        terminals.subList(0, balls),
                        terminals.subList(balls, terminals.size()),
                        joinPoints,
                        done)
                .limitedTo(SizeLimit.NONE);
    }

    /** A ball that only a pour joins can be cut off by any track, so it is not taken for done. */
    private void survey(Pad pad, boolean reopened) {
        String net = pad.copper().net();
        List<Item> copper = new CopperTracer(working).copperOf(pad, array);
        copper.forEach(item -> surveyed.add(item.id()));
        List<Pad> joined = copper.stream()
                .flatMap(item -> Stream.ofNullable(padOfItem.get(item.id())))
                .toList();
        boolean onlyPoured = planes.hasBody(net)
                && copper.stream().allMatch(item -> item.kind() == Item.Kind.PAD && item.hole() == null);
        if (done.isDone(pad) && !onlyPoured && !reopened) {
            int cluster = newCluster();
            copper.stream()
                    .filter(item -> item.kind() == Item.Kind.VIA || padOfItem.containsKey(item.id()))
                    .forEach(item -> addJoinPoint(item, cluster, joined.size()));
            return;
        }
        BoardRules.check(
                scope.board(),
                scope.request(),
                scope.rules(),
                scope.rules().classOf(net),
                array.pattern().pitch());
        List<Pad> chain = copper.size() == 1 ? adjacentBalls(pad) : List.of();
        if (chain.isEmpty()) {
            addTerminal(joined, copper, !planes.isPlane(net) ? SIGNAL : planes.isUnder(pad) ? OVER_PLANE : NEAR_PLANE);
            addOtherPad(net);
            return;
        }
        addJoinPoint(pad.copper(), newCluster(), 1);
        for (Pad next : chain) {
            surveyed.add(next.copper().id());
            addTerminal(next == chain.get(0) ? List.of(next, pad) : List.of(next), List.of(next.copper()), NEXT_BALL);
        }
    }

    /** The other balls of a net that has nothing but a few adjacent balls, which need only be joined; else none. */
    private List<Pad> adjacentBalls(Pad first) {
        List<Item> pads = scope.nets().pads(first.copper().net());
        if (pads.size() > scope.request().ballsPerVia()
                || pads.stream()
                        .anyMatch(pad -> !padOfItem.containsKey(pad.id())
                                || pad != first.copper() && surveyed.contains(pad.id()))
                || !scope.nets().isInternal(first.copper().net(), array)) {
            return List.of();
        }
        List<Pad> chain = new ArrayList<>(List.of(first));
        for (int i = 0; i < chain.size(); i++) {
            Point at = chain.get(i).centre();
            chain.addAll(pads.stream()
                    .map(pad -> padOfItem.get(pad.id()))
                    .filter(ball -> !chain.contains(ball)
                            && ball.centre().distance(at)
                                    < ADJACENT * array.pattern().pitch())
                    .toList());
        }
        return chain.size() == pads.size() ? chain.subList(1, chain.size()) : List.of();
    }

    /** {@code balls} are those that are done once the first is. */
    private void addTerminal(List<Pad> balls, List<Item> copper, List<Target> targets) {
        Pad pad = balls.get(0);
        String net = pad.copper().net();
        boolean plane = targets.get(0) == Target.PLANE;
        SizeOptions options = rules.options(pad);
        Sizes sizes = rules.sizes(pad, options);
        int layers = exitLayers(pad);
        copper.stream()
                .filter(item -> item.kind() == Item.Kind.PAD && BallArray.overlap(item, pad.copper()))
                .forEach(land -> terminalOfItem.put(land.id(), terminals.size()));
        holes.of(pad).forEach(hole -> terminalOfItem.put(hole.id(), terminals.size()));
        List<Pad> starts =
                balls.stream().filter(ball -> copper.contains(ball.copper())).toList();
        PlaneAccess access = plane ? rules.plane(pad, sizes, layers, planes.isUnder(pad)) : PlaneAccess.NONE;
        terminals.add(new Terminal(
                terminals.size(),
                true,
                balls.stream().map(array::pin).toList(),
                pad,
                FanoutProblem.SURFACE,
                copper,
                array.frame().local(pad.centre()),
                Solid.of(pad.copper().shape(), array.frame()).get(0),
                around.number(net),
                targets,
                access,
                options,
                sizes,
                OpenEnds.of(
                        starts,
                        copper,
                        array.frame(),
                        stackUp.names(),
                        layers | access.linkLayers() | 1 << FanoutProblem.SURFACE),
                holes.of(pad).stream().map(hole -> ownHole(hole, plane)).toList(),
                layers,
                plane ? List.of() : destinations.of(net)));
    }

    /** Among footprints that form one array, a land with a plated hole in it is an electrode, whose face is kept free. */
    private int exitLayers(Pad pad) {
        int layers = rules.unbanned(pad, allowed);
        int below = layers & ~(1 << FanoutProblem.SURFACE);
        boolean isElectrode = !array.pin(pad).part().equals(array.reference())
                && pad.copper().hole() == null
                && holes.of(pad).stream().anyMatch(hole -> BallArray.overlap(hole, pad.copper()));
        return isElectrode && below != 0 && scope.request().layers().isEmpty() ? below : layers;
    }

    /** A plated pin that is in its plane is a terminal only because new copper would cut it off, so its hole is no way there. */
    private OwnHole ownHole(Item hole, boolean toPlane) {
        Envelope land = hole.shape().bounds();
        boolean joinsPlane = toPlane
                && !padOfItem.containsKey(hole.id())
                && (!planes.hasBody(hole.net()) || done.reachesPlane(hole));
        return new OwnHole(centre(hole), Math.min(land.getWidth(), land.getHeight()) / 2, landLayers(hole), joinsPlane);
    }

    /** One that has a track or a via already is its designer's, and so is one on a layer where no track may run. */
    private void addSupplyPad(SupplyPad supply) {
        Pad pad = supply.pad();
        int layer = stackUp.names().indexOf(supply.layer());
        List<Item> copper = done.copperOf(pad);
        boolean bare = copper.stream()
                .allMatch(item -> item.kind() == Item.Kind.PAD && item.hole() == null && !array.owns(item));
        boolean routable = layer < Integer.SIZE - 1
                && rules.unbanned(pad, List.of(supply.layer())) != 0
                && (scope.request().layers().isEmpty()
                        || stackUp.routingLayers().contains(supply.layer()));
        if (!bare || !routable || !surveyed.add(pad.copper().id())) {
            return;
        }
        copper.forEach(item -> surveyed.add(item.id()));
        SizeOptions options = rules.options(pad);
        Sizes sizes = rules.sizes(pad, options);
        int layers = rules.unbanned(pad, allowed);
        Vec at = array.frame().local(pad.centre());
        terminals.add(new Terminal(
                terminals.size(),
                false,
                List.of(supply.pin()),
                pad,
                layer,
                copper,
                at,
                Solid.of(pad.copper().shape(), array.frame()).get(0),
                around.number(supply.pin().net()),
                OVER_PLANE,
                rules.plane(pad, sizes, layers, true),
                options,
                sizes,
                List.of(new Terminal.Start(at, layer, Headings.NONE, false, false)),
                List.of(),
                layers,
                List.of()));
    }

    /** A signal with just one other pad is finished sooner than it is brought out, if that pad is under the part. */
    private void addOtherPad(String net) {
        List<Item> pads = scope.nets().pads(net);
        for (Item other : pads.size() == 2 && !scope.nets().isSupply(net) ? pads : List.<Item>of()) {
            // A pad with more corners than a rectangle may not cover its own middle.
            if (!array.owns(other)
                    && !surveyed.contains(other.id())
                    && !array.reachesBoundary(other)
                    && other.shape().core().getNumPoints() <= 5) {
                joinPoints.add(new JoinPoint(
                        centre(other),
                        landLayers(other) & (int) stackUp.bits(allowed),
                        around.number(net),
                        newCluster(),
                        0));
            }
        }
    }

    /** A via that the design has for something else, a capacitor perhaps, serves a plane ball too. */
    private void addPlaneVia(Item via) {
        boolean wanted = terminals.stream()
                .anyMatch(terminal ->
                        terminal.seeksPlane() && terminal.pin().net().equals(via.net()));
        if (wanted
                && surveyed.add(via.id())
                && via.shape().bounds().intersects(planes.window())
                && (!planes.hasBody(via.net()) || done.reachesPlane(via))) {
            addJoinPoint(via, newCluster(), 0);
        }
    }

    private void addJoinPoint(Item item, int cluster, int load) {
        joinPoints.add(new JoinPoint(centre(item), landLayers(item), around.number(item.net()), cluster, load));
    }

    private int landLayers(Item item) {
        return (int) stackUp.spanOf(OpenEnds.layersWithLand(item));
    }

    private int newCluster() {
        return array.balls().size() + supplyPads.size() + joinPoints.size();
    }

    private Vec centre(Item item) {
        Pad pad = padOfItem.get(item.id());
        Coordinate centre = item.shape().bounds().centre();
        return pad == null
                ? array.frame().local(centre.x, centre.y)
                : array.frame().local(pad.centre());
    }
}
