namespace NotebookKit.Tests;

/// <summary>Flow shop schedules that are given by their jobs' starts.</summary>
public class StartAtTests
{
    /// <summary>A long job and a short one, on two machines and then one, with a trip of 1 between.</summary>
    private static readonly FlowShop Shop = new([2, 1], [new([5, 1], Due: 6), new([1, 1], Due: 9)], transport: [1]);

    [Fact]
    public void A_job_that_starts_later_may_overtake()
    {
        var schedule = Shop.StartAt([0, 1]);
        Operation[] expected =
        [
            new(Job: 1, Resource: 1, Unit: 1, Start: 0, End: 5),
            new(Job: 1, Resource: 2, Unit: 1, Start: 6, End: 7),
            new(Job: 2, Resource: 1, Unit: 2, Start: 1, End: 2),
            new(Job: 2, Resource: 2, Unit: 1, Start: 3, End: 4),
        ];
        Assert.Equal(expected, schedule);

        var check = Shop.Check(schedule);
        Assert.Empty(check.Faults);
        Assert.Equal(new Point(7, 1), check.Values);
    }

    [Fact]
    public void Starts_that_clash_give_a_schedule_that_the_checker_refuses() =>
        Assert.False(Shop.Check(Shop.StartAt([0, 4])).Feasible);

    [Fact]
    public void Every_job_needs_a_start() => Property.Refused(() => Shop.StartAt([0]), "1 starts", "its 2 jobs");
}
