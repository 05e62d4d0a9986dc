// The kit's own kernel runs this before the first cell. A notebook imports it for the sake of .NET Interactive's
// kernel, or of what you add to it. If ../lib is missing, run `nbkit lab --no-launch` once.
#r "../lib/FSharp.Core.dll"
#r "../lib/Deedle.dll"
#r "../lib/Microsoft.Data.Analysis.dll"
#r "../lib/MathNet.Numerics.dll"
#r "../lib/ScottPlot.dll"
#r "../lib/NotebookKit.dll"
#r "../lib/NotebookKit.Exact.dll"
#r "../lib/NotebookKit.Studies.dll"
#r "../lib/NotebookKit.Papers.dll"
#r "../lib/NotebookKit.Interactive.dll"

using Deedle;
using Microsoft.Data.Analysis;
using NotebookKit;
using NotebookKit.Exact;
using NotebookKit.Papers;
using NotebookKit.Studies;

NotebookKit.Interactive.Notebook.Setup();
