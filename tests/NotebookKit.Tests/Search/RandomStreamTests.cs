using System.Numerics;

namespace NotebookKit.Tests;

public class RandomStreamTests
{
    [Fact]
    public void The_stream_is_xoshiro256_seeded_by_SplitMix64()
    {
        // SplitMix64's published first outputs from the seed 0.
        ulong[] state = [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F, 0xF88BB8A8724C81EC];
        var random = new RandomStream(0);
        for (int i = 0; i < 100; i++)
        {
            Assert.Equal(BitOperations.RotateLeft(state[1] * 5, 7) * 9, random.NextBits());

            ulong shifted = state[1] << 17;
            state[2] ^= state[0];
            state[3] ^= state[1];
            state[1] ^= state[2];
            state[0] ^= state[3];
            state[2] ^= shifted;
            state[3] = BitOperations.RotateLeft(state[3], 45);
        }
    }

    [Fact]
    public void A_bounded_draw_is_the_high_word_of_a_product()
    {
        var cases = Gen.Select(Gen.Long, Gen.Int[1, int.MaxValue]);
        cases.Holds(sample =>
        {
            var (seed, count) = sample;
            var product = (UInt128)new RandomStream(seed).NextBits() * (uint)count;
            Assert.Equal((int)(product >> 64), new RandomStream(seed).Next(count));
        });
    }

    [Fact]
    public void Shuffles_and_pairs_are_uniform()
    {
        var random = new RandomStream(1);
        AssertSixEvenOutcomes(Shuffled);
        AssertSixEvenOutcomes(() => random.Pair(3).ToString());

        string Shuffled()
        {
            char[] letters = ['a', 'b', 'c'];
            random.Shuffle(letters.AsSpan());
            return new(letters);
        }
    }

    [Theory]
    [InlineData(50, 0.01)]
    [InlineData(5000, 0.5)]
    [InlineData(10, 0)]
    [InlineData(10, 1)]
    [InlineData(0, 0.3)]
    public void Mutation_counts_are_binomial(int genes, double rate)
    {
        var binomial = new Binomial(genes, rate);
        var random = new RandomStream(1);
        int[] draws = [.. Enumerable.Range(0, 10_000).Select(_ => binomial.Draw(random))];

        double mean = genes * rate;
        double variance = mean * (1 - rate);
        double standardError = Math.Sqrt(variance / draws.Length);
        Assert.Equal(mean, draws.Average(), 4 * standardError);
        Assert.Equal(variance, draws.Average(draw => Math.Pow(draw - mean, 2)), 0.1 * variance);
    }

    private static void AssertSixEvenOutcomes(Func<string> draw)
    {
        var outcomes = Enumerable.Range(0, 60_000).CountBy(_ => draw()).ToList();
        Assert.Equal(6, outcomes.Count);
        Assert.All(outcomes, outcome => Assert.InRange(outcome.Value, 9600, 10_400));
    }
}
