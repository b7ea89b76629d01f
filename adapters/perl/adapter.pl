# The adapter for Perl's Curses module. It runs under --pty.
#
# The module has no is_cleared and no wide backgrounds, and dies on a null window before it calls the library.
# So none of these is offered. Nor is "background": getbkgd in wide ncurses can give the current rendition's
# colour pair for the background's, and the module has no wgetbkgrnd.
use strict;
use warnings;
use Curses;
use IO::Socket::UNIX;

my @names = qw(bold underline reverse blink dim standout invis protect altcharset);
my @bits = map { Curses->can("A_\U$_")->() } @names;

initscr();
my $pairs = 1;
if (has_colors()) {
    start_color();
    $pairs = $COLOR_PAIRS < 256 ? $COLOR_PAIRS : 256;    # A chtype has 8 bits for the pair.
    init_pair($_, $_ % 7 + 1, $_) for 1 .. 7;
}

# JSON::PP would take most of the run's time, and the protocol needs little of JSON.
sub list   { '[' . join(',', @_) . ']' }
sub string { '"' . $_[0] =~ s/([^ -~]|["\\])/sprintf '\u%04x', ord $1/ger . '"' }

sub style {
    my ($attrs, $pair) = @_;
    my $style = COLOR_PAIR($pair);
    $style |= $bits[$_] for grep { $attrs >> $_ & 1 } 0 .. $#bits;
    return $style;
}

sub attrs_and_pair {
    my ($style, $attrs) = ($_[0], 0);
    $attrs |= 1 << $_ for grep { $style & $bits[$_] } 0 .. $#bits;
    return ($attrs, PAIR_NUMBER($style));
}

my $TEXT = A_CHARTEXT;

# The runs of these chtypes. The module hands back a plain character as a string, and any other as a number.
sub runs {
    my @runs;
    for (map { length == 1 ? ord : $_ } @_) {
        push @runs, ['', $_ & ~$TEXT] if !@runs || $runs[-1][1] != ($_ & ~$TEXT);
        $runs[-1][0] .= chr($_ & $TEXT);
    }
    return map { list(string($_->[0]), attrs_and_pair($_->[1])) } @runs;
}

my %routines = map { ($_ => Curses->can($_), "w$_" => Curses->can($_)) } qw(erase clear clrtobot clrtoeol);
# The module has one function for all the forms of a routine: the window and the position are optional arguments.
for my $name (qw(delch insch addch deleteln insertln insdelln scrl bkgd)) {
    my $function = Curses->can($name);
    my $routine  = $name !~ /sch|addch|bkgd/ ? $function
        : sub { my ($char, @style) = splice @_, -3; $function->(@_, ord($char) | style(@style)) };
    $routines{"$_$name"} = $routine for '', 'w', $name =~ /ch$/ ? ('mv', 'mvw') : ();
}
@routines{qw(scroll wresize)} = map { Curses->can($_) } qw(scroll resize);
my %creations = map { $_ => Curses->can($_) } qw(newwin newpad subwin derwin subpad dupwin);
my %set_up = (
    (map { ("w$_" => Curses->can($_)) } qw(move addstr setscrreg refresh noutrefresh)),
    (map { $_ => Curses->can($_) } qw(scrollok clearok immedok syncok touchwin untouchwin doupdate prefresh pnoutrefresh)),
    (map { $_ => Curses->can($_) } qw(leaveok keypad nodelay notimeout idlok idcok mvwin mvderwin redrawwin)),
    (map { $_ => Curses->can($_) } $pairs > 1 ? qw(init_pair use_default_colors) : ()),
    put => sub {
        my ($win, $y, $x, $text, @style) = @_;
        attrset($win, style(@style));
        addstr($win, $y, $x, $text);
        attrset($win, A_NORMAL);
    },
    wattrset => sub { attrset(shift, style(@_)) },
    wbkgdset => sub { my ($win, $char, @style) = @_; bkgdset($win, ord($char) | style(@style)) },
    mark     => sub { syswrite STDOUT, "\e]7770;$_[0]\a" },
);
my %observations = (
    cursor    => sub { getyx($_[0], my $y, my $x); list($y, $x) },
    cells     => sub {
        my $win = shift;
        getmaxyx($win, my $rows, my $cols);
        list(map { my $y = $_; list(runs(map { inch($win, $y, $_) } 0 .. $cols - 1)) } 0 .. $rows - 1);
    },
    rendition => sub { attr_get($_[0], my $attrs, my $pair, 0); list((attrs_and_pair($attrs))[0], $pair) },
    touched   => sub { my $win = shift; list(grep { is_linetouched($win, $_) } 0 .. getmaxy($win) - 1) },
);

sub serve {
    my ($id, $calls) = $_[0] =~ /^\{"id":(\d+),"calls":\[(.*)/;
    my %windows = (stdscr => stdscr, curscr => curscr);
    my (@created, @results);
    while ($calls =~ /\[((?:"(?:[^"\\]++|\\.)*+"|[^]"]++)*+)]/g) {
        my $words = $1;
        my ($name, @args) = map { /^"(.*)"$/ ? $1 =~ s/\\(.)/$1 eq 'n' ? "\n" : $1 eq 't' ? "\t" : $1/ger : 0 + $_ }
            $words =~ /"(?:[^"\\]++|\\.)*+"|[^,]+/g;
        my $new = $creations{$name} && shift @args;
        $args[0] = $windows{ $args[0] } if @args && $name !~ /^(?:new|mark|init|mv(?!w|der)|addch|insch|insdelln|scrl|bkgd)/;
        my $result = 'null';
        if ($routines{$name}) {
            my $returned = $routines{$name}->(@args);
            $result = $returned == OK ? '"OK"' : $returned == ERR ? '"ERR"' : $returned;
        }
        elsif ($creations{$name})    { unshift @created, $windows{$new} = $creations{$name}->(@args) }
        elsif ($observations{$name}) { ($result) = $observations{$name}->(@args) }
        else                         { $set_up{$name}->(@args) }
        push @results, $result;
    }
    delwin($_) for @created;
    return qq({"id":$id,"results":) . list(@results) . "}\n";
}

# terminfo's ncv has the attributes that cannot be shown together with colour, in the order of curses's own bits.
# The module has no tigetnum.
my ($ncv) = (qx(tput ncv 2>/dev/null) // '') =~ /^(\d+)/;
my $visible = termattrs() & ~(A_STANDOUT() * ($ncv // 0));

my $runner = IO::Socket::UNIX->new(Peer => $ENV{CURSES_CONFORMANCE_SOCKET}) or die "cannot reach the runner: $!\n";
my $offered = list(map { string($_) } sort map { keys %$_ } \%routines, \%creations, \%set_up, \%observations);
my $held    = list(map { string($_) } @names);
my $shown   = list(map { string($names[$_]) } grep { $visible & $bits[$_] } 0 .. $#bits);
my $colours = $pairs > 1 && $COLORS == 256 ? 256 : 8;
print $runner qq({"protocol":1,"name":"Perl Curses","version":"$Curses::VERSION","screen":[$LINES,$COLS],)
    . qq("calls":$offered,"attrs":$held,"shows":$shown,"colours":$colours,"pairs":$pairs,"returns":true,"curscr":true}\n);
print $runner serve($_) while <$runner>;
endwin();
