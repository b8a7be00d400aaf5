import { type Parameter, type Shader, withoutComments } from '../../effects/definition/shader.ts';

const TYPES = /^(void|bool|int|float|[bi]?vec\d|mat\d|sampler\w+|lowp|mediump|highp|const|struct)$/;
const WORD = /(?<![\w.])[A-Za-z_]\w*/g;

/** The names that code declares outside its functions. */
function globalNames(code: string): string[] {
  const names = [...code.matchAll(/^\s*#\s*define\s+(\w+)/gm)].map(([, name]) => name);
  const tokens = code.replace(/^\s*#.*/gm, '').match(/[\w.]+|\S/g) ?? [];
  let depth = 0;
  tokens.forEach((token, i) => {
    if ('({['.includes(token)) depth++;
    else if (')}]'.includes(token)) depth--;
    else if (depth === 0 && /^[A-Za-z_]\w*$/.test(token) && !TYPES.test(token)) {
      if (/^[\w,}]/.test(tokens[i - 1] ?? '') && '(=;[,{'.includes(tokens[i + 1])) names.push(token);
    }
  });
  return names;
}

/** A shader's code with `prefix` before all its own names, so that several can share a program. Lines stay as they are. */
export function prefixed({ code, parameters }: Shader, prefix: string, source: string): string {
  const bare = withoutComments(code);
  const counts = parameters.filter(({ type }) => type === 'colors').map(({ name }) => `${name}Count`);
  const own = new Set([...globalNames(bare), ...parameters.map(({ name }) => name), ...counts]);
  const rename = (word: string): string =>
    own.has(word) ? prefix + word : word === 'source' ? source : word;
  // The fields of a struct are read after a dot, where nothing is renamed.
  return bare
    .split(/(?<=\bstruct\s+\w+\s*\{)([^}]*)/)
    .map((part, i) => part.replace(i % 2 ? /\b[A-Za-z_]\w*(?=\s+\w)/g : WORD, rename))
    .join('');
}

export function declarations({ parameters }: Shader, prefix: string): string {
  const declare = ({ name, type }: Parameter): string => {
    const own = prefix + name;
    if (type === 'colors')
      return `float ${own}Start; int ${own}Count; vec4 ${own}(int i) { return tw_color(tw_fetch(${own}Start + float(i)).xy); }`;
    if (type === 'image')
      return `vec4 ${own}Area; vec2 ${own}Page; vec4 ${own}(vec2 uv) { return tw_image(${own}Area, ${own}Page, uv); }`;
    return `${type === 'color' ? 'vec4' : type} ${own};`;
  };
  return parameters.map(declare).join(' ');
}

/** Statements that set a shader's parameters. `texel` gives the expression for each group of four floats. */
export function loads(
  { parameters, texels }: Shader,
  prefix: string,
  texel: (index: number) => string,
): string {
  const load = ({ name, type, offset }: Parameter): string => {
    const own = prefix + name;
    const floats = (count: number, skip = 0): string => {
      const first = (offset + skip) % 4;
      return `group${(offset + skip) >> 2}.${'xyzw'.slice(first, first + count)}`;
    };
    if (type === 'colors') return `${own}Start = ${floats(1)}; ${own}Count = int(${floats(1, 1)});`;
    if (type === 'image') return `${own}Area = ${floats(4)}; ${own}Page = ${floats(2, 4)};`;
    if (type === 'color') return `${own} = tw_color(${floats(2)});`;
    return `${own} = ${type}(${floats(Number(type.slice(3)) || 1)});`;
  };
  const groups = Array.from({ length: texels }, (_, i) => `vec4 group${i} = ${texel(i)};`);
  return `{ ${[...groups, ...parameters.map(load)].join(' ')} }`;
}

/** A fragment shader that is put together from several, and remembers whose each line is. */
export class Listing {
  text = '';
  private readonly parts: { shader: Shader; firstLine: number; lines: string[] }[] = [];

  add(code: string): void {
    this.text += `${code}\n`;
  }

  /** Adds a user's shader, whose names all begin with `prefix` afterwards. */
  addShader(shader: Shader, prefix: string, source: string): void {
    this.add(declarations(shader, prefix));
    this.parts.push({ shader, firstLine: this.text.split('\n').length, lines: shader.code.split('\n') });
    this.add(prefixed(shader, prefix, source));
  }

  /** The compiler's first complaint, in the user's own names and at the user's own line. */
  explain(log: string): string {
    const [, place, complaint] = /ERROR: \d+:(\d+): (.*)/.exec(log) ?? [];
    const reason = (complaint ?? log)
      .replace(/\bm\d+x/g, '')
      .replace(/\btw_source\b/g, 'source')
      .trim();
    // A brace that is never closed shows only in the code that follows.
    const part = this.parts.findLast(({ firstLine }) => firstLine <= Number(place)) ?? this.parts[0];
    if (!part) return `This device can't compile a shader: ${reason}`;
    const line = Math.max(Math.min(Number(place) - part.firstLine + 1, part.lines.length), 1) || 1;
    return `In the shader of ${part.shader.name}, line ${line}: ${reason}\n  ${line} | ${part.lines[line - 1].trim()}`;
  }
}
