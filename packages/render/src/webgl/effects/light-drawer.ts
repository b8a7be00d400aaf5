import type REGL from 'regl';
import type { LightPass } from '../../effects/passes.ts';
import { blendFunctions } from './blends.ts';
import { type Command, createCommand, givenSettings } from './commands.ts';
import type { Canvas } from './target-pool.ts';

const vertexShader = (declarations: string, statements: string): string => `precision highp float;
attribute vec2 position;
uniform vec4 area;
varying vec2 place;
${declarations}
void main() {
  place = position;
  ${statements}
  gl_Position = vec4((position - area.xy) / (area.zw - area.xy) * 2. - 1., 0., 1.);
}`;

const LAMP_VARYINGS = 'varying vec3 lamp, color; varying vec4 cone;';

// Eight bits show as rings in a faint light, unless a little noise breaks them up.
const LAMP_FRAGMENT = `precision highp float;
varying vec2 place;
${LAMP_VARYINGS}
void main() {
  vec2 away = (place - lamp.xy) / lamp.z;
  float squared = dot(away, away), fall = max(1. - squared, 0.);
  float strength = fall * fall / (1. + 2. * squared) * smoothstep(cone.z, cone.w, dot(away, cone.xy) * inversesqrt(squared + 1e-8));
  float noise = (fract(dot(gl_FragCoord.xy, vec2(.7548777, .5698403))) - .5) / 255.;
  gl_FragColor = vec4(color * strength * .5 + noise * step(.001, strength), 0.);
}`;

// Looking from the pixel to the lamp, x runs across and y ahead. The part of the edge that lies between the two is
// projected on the lamp's width, and hides that share of it. So the shares of neighbouring edges add up without a seam.
const SHADOW_FRAGMENT = `precision highp float;
uniform vec3 source;
varying vec2 place;
varying vec4 edge;
void main() {
  float far = distance(source.xy, place);
  vec2 ahead = (source.xy - place) / max(far, .001);
  vec4 ends = edge - place.xyxy;
  vec2 x = ends.xz * ahead.y - ends.yw * ahead.x, y = ends.xz * ahead.x + ends.yw * ahead.y;
  vec2 kept = clamp(y, .001, far);
  float slope = abs(y.y - y.x) < .0001 ? 0. : (x.y - x.x) / (y.y - y.x);
  vec2 share = smoothstep(-1., 1., (x + (kept - y) * slope) / kept * far / source.z);
  float between = step(.001, max(y.x, y.y)) * step(min(y.x, y.y), far);
  gl_FragColor = vec4(0., 0., 0., abs(share.x - share.y) * between * 1.02);
}`;

const FAN = [0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5];

/** Draws light passes: for each light with shadows one call for those, and one for the light. */
export class LightDrawer {
  private readonly regl: REGL.Regl;
  private readonly lights: REGL.Buffer;
  private readonly shadows: REGL.Buffer;
  private readonly fans: REGL.Elements;
  private readonly drawLights: Command;
  private readonly drawShadows: Command;
  private readonly blends = blendFunctions();
  private fanCount = 0;

  constructor(regl: REGL.Regl) {
    this.regl = regl;
    this.lights = regl.buffer({ usage: 'stream', type: 'float', length: 0 });
    this.shadows = regl.buffer({ usage: 'stream', type: 'float', length: 0 });
    this.fans = regl.elements({ type: 'uint32', data: FAN });
    const ofLight = (first: number, size: number): REGL.AttributeConfig => ({
      buffer: this.lights,
      stride: 48,
      offset: first * 4,
      size,
    });
    const ofShadow = (first: number, size: number): REGL.AttributeConfig => ({
      buffer: this.shadows,
      stride: 24,
      offset: first * 4,
      size,
    });
    this.drawLights = createCommand(
      regl,
      vertexShader(
        `attribute vec3 itsLamp, itsColor; attribute vec4 itsCone; ${LAMP_VARYINGS}`,
        'lamp = itsLamp; color = itsColor; cone = itsCone;',
      ),
      LAMP_FRAGMENT,
      {
        ...givenSettings(regl),
        attributes: {
          position: ofLight(0, 2),
          itsLamp: ofLight(2, 3),
          itsColor: ofLight(5, 3),
          itsCone: ofLight(8, 4),
        },
      },
    );
    this.drawShadows = createCommand(
      regl,
      vertexShader('attribute vec4 itsEdge; varying vec4 edge;', 'edge = itsEdge;'),
      SHADOW_FRAGMENT,
      {
        ...givenSettings(regl),
        attributes: { position: ofShadow(0, 2), itsEdge: ofShadow(2, 4) },
        elements: this.fans,
      },
    );
  }

  draw(
    { area, ambient, groups, lightVertices, shadowVertices }: LightPass,
    { framebuffer, texture }: Canvas,
  ): void {
    const { blends } = this;
    const { width, height } = texture;
    this.regl.clear({ framebuffer, color: [ambient[0] / 2, ambient[1] / 2, ambient[2] / 2, 0] });
    if (groups.length === 0) return;
    this.lights({ usage: 'stream', data: lightVertices });
    if (shadowVertices.length > 0) this.shadows({ usage: 'stream', data: shadowVertices });
    const last = groups[groups.length - 1];
    this.makeFans(last.firstShadow + last.shadows);
    const whole = { x: 0, y: 0, width, height };
    for (const { firstLight, lights, firstShadow, shadows, source, bounds } of groups) {
      if (shadows > 0) {
        const x = Math.floor(((bounds[0] - area[0]) * width) / (area[2] - area[0]));
        const y = Math.floor(((bounds[1] - area[1]) * height) / (area[3] - area[1]));
        const box = {
          x,
          y,
          width: Math.ceil((bounds[2] - bounds[0]) / 2) + 1,
          height: Math.ceil((bounds[3] - bounds[1]) / 2) + 1,
        };
        const [offset, count] = [firstShadow * FAN.length, shadows * FAN.length];
        this.drawShadows({ framebuffer, area, source, box, blend: blends.shadow, offset, count });
      }
      this.drawLights({
        framebuffer,
        area,
        box: whole,
        blend: blends.lamp,
        offset: firstLight * 6,
        count: lights * 6,
      });
    }
  }

  private makeFans(needed: number): void {
    if (needed <= this.fanCount) return;
    this.fanCount = needed * 2;
    const data = new Uint32Array(this.fanCount * FAN.length);
    for (let i = 0; i < data.length; i++) data[i] = Math.floor(i / FAN.length) * 6 + FAN[i % FAN.length];
    this.fans({ type: 'uint32', data });
  }
}
