# Removes from a generated page the clutter that DefaultDocumentation has no setting for. Run with perl -0777 -pi.

# A link's tooltip only repeats its target.
s/(\]\([^ )]+) '[^']*'\)/$1)/g;

# Types are written as a program would write them, without their namespaces.
my $framework = qr/System(?:\.(?:Collections|Generic|Linq|Expressions|Text|Json|Threading))*|Microsoft\.Data\.Analysis/;
my $kit = qr/NotebookKit(?:\.(?:Exact|Extending|Interactive|Papers|Studies))?+/;
s/(?<![A-Za-z])$framework\.(?=[A-Z])//g;
s/(?<=\[)$kit\.//g;
s{^```csharp\n\K(.*?)(?=^```)}{signature($1)}gmse;

# The signature already shows a parameter or a result that has no comment. A link to such a parameter becomes its name.
my $end_of_entry = qr/(?:\n+(?=<a name|#)|\n*\z)/;
while (s/<a name='([^']+)'><\/a>\n\n`\w+`(?: (?!-?\d).*)?$end_of_entry//) {
    my $anchor = $1;
    s/\[(\w+)\]\([^)#]*#\Q$anchor\E\)/`$1`/g;
}
s/^#### Returns\n.*$end_of_entry//gm;
s/^#### (?:Type parameters|Parameters)\n+(?!\n|<a name.*\n\n`)//gm;

s/\n*\z/\n/;

sub signature {
    my ($code) = @_;
    $code =~ s/\b$kit\.//g;
    $code =~ s/\bNullable<([^<>]+)>/$1?/g;
    # The compiler adds this interface to every record.
    $code =~ s/(?: :|,) IEquatable<\w+(?:<\w+>)?>//;
    return $code;
}
