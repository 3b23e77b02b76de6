import { z } from '#contract';

export interface JsonSchema {
	type?: string | string[];
	properties?: Record< string, JsonSchema >;
	required?: string[];
	additionalProperties?: JsonSchema | boolean;
	items?: JsonSchema;
	anyOf?: JsonSchema[];
	oneOf?: JsonSchema[];
	enum?: unknown[];
	pattern?: string;
	[ keyword: string ]: unknown;
}

/** Standard JSON Schema, as OpenAPI 3.1 takes it. */
export function toJsonSchema(
	schema: z.ZodType,
	io: 'input' | 'output'
): JsonSchema {
	const { $schema, ...converted } = z.toJSONSchema( schema, {
		io,
		cycles: 'throw',
		override( { jsonSchema } ) {
			// Zod spells a format out as a pattern too, a few hundred characters long.
			if ( jsonSchema.format ) {
				delete jsonSchema.pattern;
			}
		},
	} );

	return converted as JsonSchema;
}

const ANY_TYPE = [ 'null', 'boolean', 'number', 'string', 'array', 'object' ];
const UNDERSTOOD = new Set(
	`type enum default description format pattern minLength maxLength minimum maximum exclusiveMinimum
	exclusiveMaximum multipleOf items minItems maxItems properties required additionalProperties
	minProperties maxProperties`.split( /\s+/ )
);

/**
 * An input schema in the draft-4 dialect of WordPress's REST validator. That validator skips what it
 * does not know, so anything it would skip is refused here.
 */
export function toWordPressSchema( schema: z.ZodType ): JsonSchema {
	return translate( toJsonSchema( schema, 'input' ), 'input' );
}

function translate( source: JsonSchema, path: string ): JsonSchema {
	const {
		const: constant,
		propertyNames,
		...node
	} = mergeUnion( source, path );

	if ( constant !== undefined ) {
		node.enum = [ constant ];
	}
	if ( node[ 'x-json' ] ) {
		node.type = ANY_TYPE;
	}
	if ( propertyNames && Object.keys( propertyNames ).length > 1 ) {
		throw new Error(
			`${ path }: WordPress cannot validate a map's keys. Check them in PHP.`
		);
	}
	const unknown = Object.keys( node ).find(
		( keyword ) =>
			! UNDERSTOOD.has( keyword ) && ! keyword.startsWith( 'x-' )
	);
	if ( unknown || ! node.type ) {
		throw new Error(
			`${ path }: WordPress cannot validate ${ unknown ?? 'a value without a type; use json()' }.`
		);
	}

	for ( const [ exclusive, bound ] of [
		[ 'exclusiveMinimum', 'minimum' ],
		[ 'exclusiveMaximum', 'maximum' ],
	] as const ) {
		if ( typeof node[ exclusive ] === 'number' ) {
			node[ bound ] = node[ exclusive ];
			node[ exclusive ] = true;
		}
	}
	// In PHP `$` also matches before a final line break.
	node.pattern &&= node.pattern.replace( /(?<!\\)\$$/, () => '$(?!\\n)' );
	node.items &&= translate( node.items, `${ path }[]` );
	node.properties &&= Object.fromEntries(
		Object.entries( node.properties ).map( ( [ name, child ] ) => [
			name,
			translate( child, `${ path }.${ name }` ),
		] )
	);
	if ( typeof node.additionalProperties === 'object' ) {
		node.additionalProperties = translate(
			node.additionalProperties,
			`${ path }.*`
		);
	}

	return node;
}

/** WordPress takes a list of types with all their keywords side by side, which fits unions of different types. */
function mergeUnion(
	{ anyOf, ...node }: JsonSchema,
	path: string
): JsonSchema {
	if ( ! anyOf ) {
		return node;
	}
	const members = anyOf.map( ( member ) => mergeUnion( member, path ) );
	const types = members.flatMap( ( member ) => member.type ?? [] );
	if ( new Set( types ).size < types.length ) {
		throw new Error(
			`${ path }: an input cannot be a union of two values of the same type.`
		);
	}
	const merged: JsonSchema = Object.assign( {}, ...members, node, {
		type: types,
	} );
	if ( merged.enum && types.includes( 'null' ) ) {
		merged.enum = [ ...merged.enum, null ];
	}

	return merged;
}

/**
 * Where a reply holds an object that may have no keys, or only numeric ones, which PHP would send as a
 * list. Deepest first; `*` stands for every item.
 */
export function objectPaths(
	node: JsonSchema,
	path: string[] = []
): string[][] {
	const each = node.items ?? node.additionalProperties;

	return [
		...( node.anyOf ?? node.oneOf ?? [] ).flatMap( ( member ) =>
			objectPaths( member, path )
		),
		...Object.entries( node.properties ?? {} ).flatMap(
			( [ name, child ] ) => objectPaths( child, [ ...path, name ] )
		),
		...( typeof each === 'object'
			? objectPaths( each, [ ...path, '*' ] )
			: [] ),
		...( node.type === 'object' && ! node.required?.length
			? [ path ]
			: [] ),
	];
}
