using System.Numerics;

namespace NotebookKit.Tests;

public class RandomStreamTests
{
    [Fact]
    public void The_stream_is_xoshiro256_seeded_by_SplitMix64()
    {
        // SplitMix64's published first outputs from the seed 0.
        ulong[] s = [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F, 0xF88BB8A8724C81EC];
        var random = new RandomStream(0);
        for (int i = 0; i < 100; i++)
        {
            Assert.Equal(BitOperations.RotateLeft(s[1] * 5, 7) * 9, random.NextBits());
            ulong shifted = s[1] << 17;
            foreach (var (to, from) in new[] { (2, 0), (3, 1), (1, 2), (0, 3) })
                s[to] ^= s[from];
            (s[2], s[3]) = (s[2] ^ shifted, BitOperations.RotateLeft(s[3], 45));
        }
    }

    [Fact]
    public void A_bounded_draw_is_the_high_word_of_a_product() =>
        Gen.Select(Gen.Long, Gen.Int[1, int.MaxValue])
            .Holds(sample =>
                Assert.Equal(
                    (int)((UInt128)new RandomStream(sample.Item1).NextBits() * (uint)sample.Item2 >> 64),
                    new RandomStream(sample.Item1).Next(sample.Item2)
                )
            );

    [Fact]
    public void Shuffles_and_pairs_are_uniform()
    {
        var random = new RandomStream(1);
        string Shuffled()
        {
            char[] letters = ['a', 'b', 'c'];
            random.Shuffle(letters.AsSpan());
            return new(letters);
        }
        Assert.All([Shuffled, () => $"{random.Pair(3)}"], (Func<string> draw) =>
        {
            int[] counts = [.. Enumerable.Range(0, 60_000).CountBy(_ => draw()).Select(count => count.Value)];
            Assert.Equal(6, counts.Length);
            Assert.All(counts, count => Assert.InRange(count, 9600, 10_400));
        });
    }

    [Theory]
    [InlineData(50, 0.01), InlineData(5000, 0.5), InlineData(10, 0), InlineData(10, 1), InlineData(0, 0.3)]
    public void Mutation_counts_are_binomial(int genes, double rate)
    {
        var (binomial, random, variance) = (new Binomial(genes, rate), new RandomStream(1), genes * rate * (1 - rate));
        double[] draws = [.. Enumerable.Range(0, 10_000).Select(_ => (double)binomial.Draw(random))];
        Assert.Equal(genes * rate, draws.Average(), 4 * Math.Sqrt(variance / draws.Length));
        Assert.Equal(variance, draws.Average(draw => Math.Pow(draw - genes * rate, 2)), 0.1 * variance);
    }
}
