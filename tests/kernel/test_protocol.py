"""The kernel against Jupyter's messaging specification."""

import queue
import signal
import time
import unittest
from typing import ClassVar

import jupyter_kernel_test

from session import Session


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = ".net-csharp"
    language_name = "C#"
    file_extension = ".cs"
    code_hello_world = 'Console.WriteLine("hello, world");'
    code_stderr = 'Console.Error.WriteLine("oops");'
    code_generate_error = 'throw new Exception("boom");'
    code_inspect_sample = "JobShop.Lawrence"
    completion_samples: ClassVar = [{"text": "JobShop.Lawr", "matches": {"Lawrence"}}]
    complete_code_samples: ClassVar = ["1 + 1", "var x = 2;"]
    incomplete_code_samples: ClassVar = ["if (true) {", "Math.Max(1,"]
    code_execute_result: ClassVar = [{"code": "6 * 7", "result": "42"}]
    code_display_data: ClassVar = [
        {"code": 'new Table(["a"], [[1]]).Display();', "mime": "text/html"},
        {"code": "#!markdown\n**bold**", "mime": "text/markdown"},
    ]

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        # The suite's own time limit is too short for the first cell on a busy machine.
        cls.kc.execute_interactive("JobShop.Lawrence(1).Name", timeout=180, output_hook=lambda _: None)
        cls.kc.complete("JobShop.", reply=True, timeout=180)


class Life(unittest.TestCase):
    def test_it_lives_through_early_stops_and_strangers_and_ends_when_asked(self):
        # A job in a shell's background ignores SIGINT, and the kernel would inherit that.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        session = Session()
        self.addCleanup(session.close)

        session.manager.interrupt_kernel()
        first = session.client.execute(
            "#!import setup.csx\nwhile (true) new RandomSearch().Solve(JobShop.Lawrence(1));"
        )
        time.sleep(0.5)
        session.manager.signal_kernel(signal.SIGINT)
        self.assertEqual("Interrupted", session.finish(first).reply["ename"])

        key = session.client.session.key
        session.client.session.key = b"another key"
        session.client.execute("var unsigned = 1;")
        session.client.session.key = key
        with self.assertRaises(queue.Empty):
            session.client.get_shell_msg(timeout=1)
        self.assertIn("CS0103", session.run("unsigned").text)
        self.assertTrue(session.client.hb_channel.is_beating())

        session.run("using Microsoft.DotNet.Interactive;")
        updates = session.run('KernelInvocationContext.Current.Display("a").Update("b");').outputs
        self.assertEqual(["display_data", "update_display_data"], [output["type"] for output in updates])
        self.assertEqual(updates[0]["transient"], updates[1]["transient"])

        printed = session.run("for (int i = 0; i < 20000; i++) Console.WriteLine(i);").outputs
        self.assertEqual([str(i) for i in range(20000)], "".join(output["text"] for output in printed).split())
        self.assertLess(len(printed), 2000)

        # A loop that calls nothing of the kit's cannot be stopped, but it holds up neither a message nor a restart.
        endless = session.client.execute('Console.Write("begun"); while (true) { }')
        session.stop_at(endless, lambda text: "begun" in text)
        session.stop_at(endless, lambda text: "restart the kernel" in text)
        session.client.shutdown()
        self.assertEqual(0, session.manager.provisioner.process.wait(timeout=30))
