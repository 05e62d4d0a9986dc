"""What a user meets while writing a notebook of their own."""

import json
import re
import unittest
from pathlib import Path

from session import Session

FOLDER = Path("notebooks/mine")
STUDY = "new Experiment([shop], [new Nsga2()]) { Runs = 40, Threads = 1, Budget = Budget.Evaluations(400_000) }"


def some_runs_are_done(text):
    return re.search(r"\b([2-9]|\d\d) of \d+ runs", text)


class Working(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        FOLDER.mkdir(exist_ok=True)
        cls.session = Session(str(FOLDER))
        cls.addClassCleanup(cls.session.close)
        start = "var shop = JobShop.Lawrence(2);\nvar run = new Nsga2().Solve(shop, Budget.Evaluations(999));"
        assert cls.session.run(start).status == "ok"

    def succeed(self, code):
        cell = self.session.run(code)
        self.assertEqual("ok", cell.status, cell.text)
        return cell

    def stop(self, code, is_time):
        request = self.session.client.execute(code)
        self.session.stop_at(request, is_time)
        cell = self.session.finish(request)
        self.assertEqual("Interrupted", cell.reply["ename"])
        return cell

    def test_help_gives_signatures_and_doc_comments(self):
        self.succeed("/// <summary>Doubles it.</summary>\nint Twice(int x) => 2 * x;")
        for code, expected in [
            ("JobShop.Lawr|ence", ["Lawrence(int number)", "IEnumerable<int> numbers", "Instance 1 to 40 of Lawrence"]),
            ("new Nsga2().Solve(|", ["long seed = 1", "Makes one run"]),
            ("new Nsga2().Solve(shop, |)", ["Makes one run"]),
            ("new Nsga2 { |", ["Population", "The number of children"]),
            ("var other = shop|;", ["JobShop shop", "makespan and mean flow time"]),
            ("shop.Kind|", ["The kind of problem"]),
            ('run.Front.Save("a.csv"|', ["a row for each point"]),
            ("Twice(|", ["Doubles it."]),
        ]:
            with self.subTest(code):
                help_text = self.session.ask("inspect", code)["data"]["text/plain"]
                for part in expected:
                    self.assertIn(part, help_text)
        self.assertFalse(self.session.ask("inspect", "nothing|")["found"])

    def test_completions_match_what_was_typed(self):
        for code, expected in [
            ("JobShop.Lawr|", ["Lawrence"]),
            ("var e = new Exper|", ["Experiment", "ExperimentFile"]),
            ('var face = "\U0001f600"; run.front|.Count', ["Front"]),
            ("run.Front.Sa|", ["Save"]),
            ("run?.Evalu|", ["Evaluations"]),
            ("run.Front.Select(point => point.Sch|", ["Schedule"]),
            ("new Nsga2 { Mutation = 0.1, Pop|", ["Population"]),
            ("var other = shop with { FlowTime = FlowTime.|", ["FromFirstStart", "FromZero"]),
            ("var other = shop with { Flo|", ["FlowTime"]),
            ("shop.Lawr|", []),
            ("JobShop.Eq|", []),
            ('"JobShop.Lawr|', []),
            ("#!import setup.csx\nBudget.Sec|\nvar next = 1;", ["Seconds"]),
        ]:
            with self.subTest(code):
                reply = self.session.ask("complete", code)
                self.assertEqual(expected, reply["matches"])
                typed = re.search(r"\w*$", code[: code.index("|")])
                self.assertEqual(typed.span(), (reply["cursor_start"], reply["cursor_end"]))

    def test_the_setup_is_found_from_any_folder(self):
        for path in ["setup.csx", "../setup.csx", '"notebooks/setup.csx"']:
            self.assertEqual("la03", self.succeed(f"#!import {path}\nJobShop.Lawrence(3).Name").text)

    def test_a_failure_drops_the_queue(self):
        self.succeed("var count = 0;")
        requests = [self.session.client.execute(code) for code in ["var seed = typo;", *["count++;"] * 30]]
        self.assertEqual(["error", *["aborted"] * 30], [self.session.finish(request).status for request in requests])
        self.assertEqual("0", self.succeed("count").text)

    def test_a_stop_drops_the_queue_keeps_files_and_resumes(self):
        (FOLDER / "summary.csv").write_text("good")
        self.succeed(f"var study = {STUDY};\nResults found = null;")

        first = self.session.client.execute('found = study.Run();\nfound.Summary().Save("summary.csv");')
        later = self.session.client.execute("found = null;")
        self.session.stop_at(first, some_runs_are_done)
        self.assertIn("Interrupted", self.session.finish(first).text)
        self.assertEqual("aborted", self.session.finish(later).status)
        self.assertEqual("good", (FOLDER / "summary.csv").read_text())

        done = int(self.succeed("found.Runs.Count").text)
        for shown in ["found.Points()", "found", 'Figure.Fronts(found, "la02")', 'Figure.Attainment(found, "la02")']:
            self.assertIn(f"Incomplete: {done} of 40 runs", self.succeed(shown).text)

        again = self.stop("found = (study with { Problems = [JobShop.Lawrence(2)] }).Run();", some_runs_are_done)
        self.assertIn(f" of {40 - done} runs", again.text)

    def test_the_runs_of_a_cells_own_solver_are_not_kept(self):
        for evaluations in [1, 2]:
            self.succeed(
                "record Mine : Solver { public override int? Revision => 1;"
                " protected override void Explore(Search search) { var genes = new int[search.Space.Length];"
                f" search.Space.Sample(genes, search.Random); for (int i = 0; i < {evaluations}; i++)"
                " search.Evaluate(genes); } }"
            )
            cell = self.succeed("new Experiment([shop], [new Mine()]) { Runs = 1 }.Run().Runs[0].Evaluations")
            self.assertEqual(str(evaluations), cell.text)

    def test_a_stop_before_the_first_run_ends_is_only_an_interruption(self):
        study = "new Experiment([shop], [new Auto()]) { Budget = Budget.Seconds(900) }"
        cell = self.stop(f'Figure.Fronts({study}.Run(), "la02")', lambda text: "0 of 10 runs" in text)
        self.assertNotIn("Unknown", cell.text)

    def test_a_stopped_run_keeps_its_best_and_ends_a_loop_of_solves(self):
        self.succeed("var runs = new List<Run>();")
        self.stop("while (true) runs.Add(new Auto().Solve(shop, Budget.Seconds(900)));", lambda text: "left" in text)
        self.assertEqual("1", self.succeed("runs.Count").text)
        self.assertIn("a run was stopped early", self.succeed("runs[0].Front").text)

    def test_whatever_shows_as_a_table_is_saved(self):
        results = "new Results([run])"
        frame = f"{results}.ToDataFrame()"
        deedle = f"{results}.ToTable().ToDeedle()"
        for shown in ["run.Front", "run", "run.Front[0]", "run.Front[0].Schedule", "shop", results, frame, deedle]:
            with self.subTest(shown):
                (FOLDER / "saved.tex").unlink(missing_ok=True)
                self.succeed(f'{shown}.Save("saved.tex");')
                self.assertIn("\\toprule", (FOLDER / "saved.tex").read_text())

    def test_bad_input_gets_its_message_alone(self):
        for code, message in [
            ("new Nsga2 { Population = 1 }", r"population is 1, but must be from 2 to 100000\."),
            ("run.Front[99]", r"The index is 99, but must be from 0 to \d+ for these points\."),
            ("Parallel.For(0, 1, _ => JobShop.Lawrence(0));", r"the lawrence number is 0, but must be from 1 to 40\."),
            ("(new int[1])[2]", r"System\.IndexOutOfRangeException: [^\n]*"),
        ]:
            self.assertRegex(self.session.run(code).text, f"^{message}$")

    def test_the_directives_of_released_notebooks_work(self):
        self.assertIn("Wall time", self.succeed("#!time\n1").text)
        self.assertEqual("<b>x</b>", self.succeed("#!html\n<b>x</b>").outputs[0]["data"]["text/html"])
        self.succeed('#r "nuget: CsCheck, 5.0.1"')
        self.assertIn("Gen", self.session.ask("complete", "CsCheck.Ge|")["matches"])


class OwnStudy(unittest.TestCase):
    def test_the_last_notebook_runs_at_the_root_and_prints_no_warning(self):
        session = Session()
        self.addCleanup(session.close)
        notebook = json.loads(Path("notebooks/09-your-own-study.ipynb").read_text())
        for source in ["".join(cell["source"]) for cell in notebook["cells"] if cell["cell_type"] == "code"]:
            cell = session.run(source.replace("../data/", "data/"))
            self.assertEqual("ok", cell.status, cell.text)
            self.assertNotIn("stderr", [output.get("name") for output in cell.outputs])
