// How each Java type looks to the functions of the library, so that a signature's text gives the function its types.
import type { GeoPoint } from '../../../geo/point.js';
import type { TimeZone } from '../../../time/zone.js';
import type { DocValues } from '../../documents/doc-values.js';
import type { JavaCollection, JavaIterator } from '../../values/collection.js';
import { JavaList } from '../../values/list.js';
import type { KeySet } from '../../values/map-views.js';
import { JavaMap, type MapEntry } from '../../values/map.js';
import { type JavaEnum, type JavaException, Opaque, type TextBuilder } from '../../values/objects.js';
import type { Comparison } from '../../values/order.js';
import type { Temporal, TemporalKind } from '../../values/temporal.js';
import type { Value } from '../../values/value.js';
import type { Numeric } from '../runtime/primitives.js';
import type { BigNumber } from './big-numbers.js';
import type { Matcher, Pattern } from './matcher.js';
import type { Random } from './random.js';
import type { Stream } from './stream.js';
import type { StringJoiner, StringTokenizer } from './text-pieces.js';
import type { Amount, Duration, Period } from './time/amount.js';
import type { Formatter } from './time/formatter.js';

type Callback<Result> = (...args: Value[]) => Result;
type Each<Names extends string, Host> = Record<Names, Host>;
type NumberKind = 'Int' | 'Long' | 'Double';

type HostTypes = Each<'byte' | 'short' | 'char' | 'int' | 'float' | 'double', number> &
  Each<'def' | 'Object' | 'Comparable', Value> &
  Each<'String' | 'CharSequence', string> &
  Each<'boolean' | 'Boolean', boolean> &
  Each<'Number' | 'Byte' | 'Short' | 'Character' | 'Integer' | 'Long' | 'Float' | 'Double', Numeric> &
  Each<'Iterable' | 'Collection' | 'Set', JavaCollection> &
  Each<'List' | 'ArrayList' | 'LinkedList' | 'Queue' | 'Deque' | 'Stack', JavaList> &
  Each<'Map' | 'HashMap' | 'TreeMap', JavaMap> &
  Each<'HashSet' | 'TreeSet', KeySet> &
  Each<'Function' | 'BiFunction' | 'UnaryOperator' | 'BinaryOperator' | 'Supplier' | 'IntFunction', Callback<Value>> &
  Each<'Consumer' | 'BiConsumer' | 'ObjIntConsumer', Callback<unknown>> &
  Each<'Predicate' | 'BiPredicate', Callback<boolean>> &
  Each<'ToIntFunction' | 'ToDoubleFunction', Callback<number>> &
  Each<'Stream' | `${NumberKind}Stream`, Stream> &
  Each<'Optional' | `Optional${NumberKind}`, Opaque<Value>> &
  Each<TemporalKind | 'Temporal' | 'TemporalAccessor' | 'JodaCompatibleZonedDateTime', Temporal> &
  Each<'Enum' | 'DayOfWeek' | 'Month' | 'ChronoUnit' | 'ChronoField' | 'TemporalUnit' | 'TemporalField', JavaEnum> &
  Each<'BigDecimal' | 'BigInteger', BigNumber> &
  Each<'RoundingMode' | 'TextStyle' | 'Normalizer.Form', JavaEnum> &
  Each<'ZoneId' | 'ZoneOffset' | 'TimeZone', Opaque<TimeZone>> &
  Each<'DateTimeFormatter' | 'SimpleDateFormat', Opaque<Formatter>> &
  Each<'Locale' | 'UUID' | 'Base64.Encoder' | 'Base64.Decoder' | 'DecimalFormat', Opaque<string>> &
  Each<'ScriptDocValues' | `ScriptDocValues.${string}`, DocValues> & {
    void: unknown;
    TemporalAmount: Amount;
    Duration: Duration;
    Period: Period;
    long: bigint;
    Random: Random;
    StringJoiner: StringJoiner;
    StringTokenizer: StringTokenizer;
    StringBuilder: TextBuilder;
    Iterator: JavaIterator;
    'Map.Entry': MapEntry;
    Comparator: Comparison;
    ToLongFunction: Callback<bigint>;
    Collector: Opaque<Collector>;
    Exception: JavaException;
    Pattern: Opaque<Pattern>;
    Matcher: Matcher;
    Date: Opaque<number>;
    GeoPoint: Opaque<GeoPoint>;
    BytesRef: Opaque<Buffer>;
    FieldLookup: Opaque<Value[]>;
  };

export type Host<Type> = Type extends `${string}[]` ? Value[] : Type extends keyof HostTypes ? HostTypes[Type] : Value;

/** A `long` may be given as a number, and any object may be `undefined` for `null`. */
type Result<Type> = Type extends 'long'
  ? bigint | number
  : Type extends 'byte' | 'short' | 'char' | 'int' | 'float' | 'double' | 'boolean'
    ? Host<Type>
    : Host<Type> | undefined | null;

type Args<List> = List extends `${infer First},${infer Rest}`
  ? [Host<First>, ...Args<Rest>]
  : List extends ''
    ? []
    : [Host<List>];

export type Implementation<Self, Text> = Text extends `new(${infer List})`
  ? (...args: Args<List>) => Value
  : Text extends `static ${infer Type} ${string}(${infer List})`
    ? (...args: Args<List>) => Result<Type>
    : Text extends `static ${infer Type} ${string}`
      ? () => Result<Type>
      : Text extends `${infer Type} ${string}(${infer List})`
        ? (self: Self, ...args: Args<List>) => Result<Type>
        : never;

export type Collector = (items: Value[]) => Value;
