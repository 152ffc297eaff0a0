/** The part of JSON Schema that the files in `schemas/` use. */
export interface Schema {
  type?: string | string[];
  enum?: unknown[];
  pattern?: string;
  properties?: Record<string, Schema | undefined>;
  required?: string[];
  additionalProperties?: boolean | Schema;
  items?: Schema;
  description?: string;
}

export const TEXT: Schema = { type: 'string' };
export const BOOLEAN: Schema = { type: 'boolean' };

export const listOf = (items: Schema): Schema => ({ type: 'array', items });

export const mapOf = (values: Schema): Schema => ({ type: 'object', additionalProperties: values });

export function objectOf(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  return { type: 'object', required: Object.keys(required), properties: { ...required, ...optional } };
}
