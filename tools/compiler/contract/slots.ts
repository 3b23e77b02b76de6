/** Lets a feature add fields to the schemas of one below it, which never learns of them. */
import { z } from 'zod';

type Fields = Record< string, z.ZodType >;

export interface AddedFields {
	/** The key that holds the slot's place in a schema. */
	slot: string;
	fields: Fields;
}

const PLACEHOLDER = z.never().optional();

/**
 * Spread `here` into an object schema, and list `add()` in the higher feature's `addsFields`.
 * To give the front ends the added fields' types, pass an interface that those features extend.
 */
export function fieldSlot< Added extends object = Record< never, never > >(
	name: string
) {
	const slot = `+${ name }`;

	return {
		here: { [ slot ]: PLACEHOLDER } as Added,
		add: ( fields: Fields ): AddedFields => ( { slot, fields } ),
	};
}

function filledShape( shape: Fields, added: AddedFields[] ): Fields {
	const entries = Object.entries( shape ).flatMap( ( [ name, child ] ) => {
		if ( ! name.startsWith( '+' ) ) {
			return [ [ name, withSlotsFilled( child, added ) ] ];
		}
		// `.partial()` has wrapped the placeholder, and means the added fields too.
		const isPartial = child !== PLACEHOLDER;

		return added
			.filter( ( { slot } ) => slot === name )
			.flatMap( ( { fields } ) => Object.entries( fields ) )
			.map( ( [ key, field ] ) => [
				key,
				isPartial ? field.optional() : field,
			] );
	} );

	return Object.fromEntries( entries );
}

/** The parts of a Zod definition that hold other schemas. */
interface Definition {
	shape?: Fields;
	options?: z.ZodType[];
	element?: z.ZodType;
	innerType?: z.ZodType;
	valueType?: z.ZodType;
}

function hasSlot( schema: z.ZodType ): boolean {
	const { shape = {}, options = [], ...rest } = schema.def as Definition;
	const { element, innerType, valueType } = rest;

	return (
		Object.keys( shape ).some( ( name ) => name.startsWith( '+' ) ) ||
		[
			...Object.values( shape ),
			...options,
			element,
			innerType,
			valueType,
		].some( ( child ) => child && hasSlot( child ) )
	);
}

/** A copy of the schema with the added fields in the place of each slot, at any depth. */
export function withSlotsFilled< Schema extends z.ZodType >(
	schema: Schema,
	added: AddedFields[]
): Schema {
	if ( ! hasSlot( schema ) ) {
		return schema;
	}

	const fill = ( child: z.ZodType ) => withSlotsFilled( child, added );
	const { shape, options, element, innerType, valueType } =
		schema.def as Definition;
	const copy = schema.clone( {
		...schema.def,
		...( shape && { shape: filledShape( shape, added ) } ),
		...( options && { options: options.map( fill ) } ),
		...( element && { element: fill( element ) } ),
		...( innerType && { innerType: fill( innerType ) } ),
		...( valueType && { valueType: fill( valueType ) } ),
	} );
	const meta = schema.meta();

	return meta ? copy.meta( meta ) : copy;
}
