package org.fanflow.router.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Via;
import org.fanflow.router.Plan;

/** A plan, for people and for scripts. */
final class PlanTable {
    private static final int VERSION = 1;
    private static final int LETTERS = 26;
    private static final String ROW_HEAD = "%-20s";
    private static final String CELL = "%13s";

    private PlanTable() {}

    static String text(Plan plan) {
        Map<String, StringBuilder> lines = new LinkedHashMap<>();
        Set<String> vias = new LinkedHashSet<>();
        List<List<Plan.LayerSpan>> builds = plan.rows().stream()
                .map(Plan.Row::spans)
                .filter(spans -> !spans.isEmpty())
                .distinct()
                .toList();
        for (Plan.Row row : plan.rows()) {
            vias.add(pair(row.via(), row.drill()));
            lines.computeIfAbsent(pair(row.track(), row.clearance()), track -> new StringBuilder(pad(ROW_HEAD, track)))
                    .append(pad(
                            CELL, cell(row) + (row.spans().isEmpty() ? "" : " (" + mark(builds, row.spans()) + ")")));
        }
        StringJoiner text = new StringJoiner(System.lineSeparator());
        text.add(plan.part() + ": " + plan.signals() + " signals and " + plan.planeBalls()
                + " plane balls at a pitch of " + Lengths.millimetres(plan.pitch()) + " mm");
        text.add("Signal layers needed, the part's own included (sizes in mm):").add("");
        text.add(pad(ROW_HEAD, "") + pad(CELL, "via / drill"));
        text.add(pad(ROW_HEAD, "track / clearance")
                + vias.stream().map(via -> pad(CELL, via)).collect(Collectors.joining()));
        lines.values().forEach(text::add);
        text.add("").add("Each number was routed to the last ball; '-' means that no complete fan-out was found.");
        builds.forEach(build -> text.add("(" + mark(builds, build) + ") takes " + describe(build) + "."));
        if (!builds.isEmpty()) {
            text.add("Those layers are counted from the part's side, planes included.");
        }
        if (plan.rows().stream().anyMatch(Plan.Row::timedOut)) {
            text.add("'?' means that the time limit ran out first.");
        }
        return text.toString();
    }

    private static String cell(Plan.Row row) {
        return row.layers().isPresent() ? String.valueOf(row.layers().getAsInt()) : row.timedOut() ? "?" : "-";
    }

    private static String mark(List<List<Plan.LayerSpan>> builds, List<Plan.LayerSpan> build) {
        int index = builds.indexOf(build);
        return index < LETTERS ? String.valueOf((char) ('a' + index)) : "#" + index;
    }

    private static String describe(List<Plan.LayerSpan> build) {
        Map<Via.Type, String> byKind = build.stream()
                .collect(Collectors.groupingBy(
                        Plan.LayerSpan::kind,
                        TreeMap::new,
                        Collectors.mapping(span -> span.from() + "-" + span.to(), Collectors.joining(", "))));
        return byKind.entrySet().stream()
                .map(spans ->
                        (spans.getKey() == Via.Type.MICRO ? "microvias " : "blind or buried vias ") + spans.getValue())
                .collect(Collectors.joining(" and "));
    }

    private static String pair(long first, long second) {
        return Lengths.millimetres(first) + " / " + Lengths.millimetres(second);
    }

    private static String pad(String format, String text) {
        return String.format(Locale.ROOT, format, text);
    }

    static String json(Plan plan) {
        return JsonText.of(json -> {
            json.writeNumberField("version", VERSION);
            json.writeStringField("part", plan.part());
            writeLength(json, "pitch", plan.pitch());
            json.writeNumberField("signals", plan.signals());
            json.writeNumberField("plane_balls", plan.planeBalls());
            json.writeArrayFieldStart("rows");
            for (Plan.Row row : plan.rows()) {
                writeRow(json, row);
            }
            json.writeEndArray();
        });
    }

    private static void writeRow(JsonGenerator json, Plan.Row row) throws IOException {
        json.writeStartObject();
        writeLength(json, "track", row.track());
        writeLength(json, "clearance", row.clearance());
        writeLength(json, "via", row.via());
        writeLength(json, "drill", row.drill());
        json.writeFieldName("layers");
        if (row.layers().isPresent()) {
            json.writeNumber(row.layers().getAsInt());
        } else {
            json.writeNull();
        }
        if (row.timedOut()) {
            json.writeBooleanField("timeout", true);
        }
        if (!row.spans().isEmpty()) {
            json.writeArrayFieldStart("spans");
            for (Plan.LayerSpan span : row.spans()) {
                json.writeStartObject();
                json.writeStringField("kind", span.kind().name().toLowerCase(Locale.ROOT));
                json.writeNumberField("from", span.from());
                json.writeNumberField("to", span.to());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void writeLength(JsonGenerator json, String name, long nanometres) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Lengths.millimetres(nanometres));
    }
}
