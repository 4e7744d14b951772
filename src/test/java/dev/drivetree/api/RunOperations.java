package dev.drivetree.api;

import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.analysis.Split;
import dev.drivetree.analysis.tornado.TornadoQuestion;
import java.time.Duration;

/** The rows of permissions.txt that concern runs. */
final class RunOperations {
    static final Question QUESTION = new TornadoQuestion("Sales", 10, Split.NONE, ScenarioAndPeriod.BASELINE);

    private RunOperations() {}

    static void addTo(DataOperations.Registry all) {
        String mine = " /models/$id/runs/$myRun";
        all.add(
                "start a run",
                "POST /models/$id/runs",
                "{'kind': 'tornado', 'node': 'Sales'}",
                on -> on.runs.start(on.session(), QUESTION));
        all.add("list runs", "GET /models/$id/runs", "", on -> on.runs.list(on.session()));
        all.add("follow my run", "GET" + mine, "", on -> on.runs.find(on.session(), on.myRun));
        all.add("read my run's results", "GET" + mine + "/results", "", on -> on.runs.report(on.session(), on.myRun));
        all.add("read my run's log", "GET" + mine + "/log", "", on -> on.runs.log(on.session(), on.myRun));
        all.add(
                "cancel my run",
                "POST /models/$id/runs/$unfinished/cancel",
                "",
                on -> on.runs.cancel(on.session(), on.myUnfinishedRun));
        all.add(
                "export to Excel",
                "GET /models/$id/workbook",
                "",
                on -> on.session().currentView(Duration.ofMinutes(1)));
        all.add("delete my run", "DELETE" + mine, "", on -> on.runs.delete(on.session(), on.myRun));
    }
}
