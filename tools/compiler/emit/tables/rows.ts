/** How a table's columns become typed PHP values, and back. */
import type { Column, Table } from '#contract';
import { toJsonSchema, type JsonSchema } from '../../json-schema';
import { quote } from '../php';
import { phpType } from '../shapes';

export interface Field {
	name: string;
	/** Undefined if the row's schema has a field that the table lacks. */
	columnName: string | undefined;
	schema: JsonSchema;
}

const membersOf = ( schema: JsonSchema ): JsonSchema[] =>
	schema.anyOf?.flatMap( membersOf ) ??
	[ schema.type ].flat().map( ( type ) => ( { ...schema, type } ) );

const isNullable = ( schema: JsonSchema ): boolean =>
	membersOf( schema ).some( ( { type } ) => type === 'null' );

function schemaOf( { type, traits }: Column ): JsonSchema {
	if ( traits.json ) {
		return {};
	}
	const number = type.startsWith( 'tinyint' ) ? 'boolean' : 'integer';
	const kind = type.includes( 'int(' ) ? number : 'string';

	return { type: traits.nullable ? [ kind, 'null' ] : kind };
}

const columnFields = ( table: Table ): Field[] =>
	Object.entries( table.columns ).map( ( [ columnName, column ] ) => ( {
		name: column.traits.field ?? columnName,
		columnName,
		schema: schemaOf( column ),
	} ) );

export function rowFields( table: Table ): Field[] {
	const columns = columnFields( table );
	if ( ! table.row ) {
		return columns;
	}
	const { properties = {} } = toJsonSchema( table.row, 'output' );

	return Object.entries( properties ).map( ( [ name, schema ] ) => ( {
		name,
		columnName: columns.find( ( each ) => each.name === name )?.columnName,
		schema,
	} ) );
}

/** A column without NULL stores "no id" as 0. */
const storesNullAsZero = ( table: Table, field: Field ): boolean =>
	isNullable( field.schema ) &&
	! table.columns[ field.columnName! ]!.traits.nullable;

export const rowType = ( table: Table ): string =>
	phpType( {
		type: 'object',
		properties: Object.fromEntries(
			rowFields( table ).map( ( { name, schema } ) => [ name, schema ] )
		),
		required: rowFields( table ).map( ( { name } ) => name ),
	} );

const zeroForNull = ( table: Table ): string[] =>
	rowFields( table )
		.filter( ( field ) => storesNullAsZero( table, field ) )
		.map( ( { columnName } ) => columnName! );

/** What can be written: any of the columns. */
export function valuesType( table: Table ): string {
	const fields = columnFields( table ).map(
		( { name, columnName, schema } ) => {
			const orNull = zeroForNull( table ).includes( columnName! );

			return `${ name }?: ${ phpType( schema ) }${ orNull ? '|null' : '' }`;
		}
	);

	return `array{${ fields.join( ', ' ) }}`;
}

/** The PHP expression that reads a field from `$row`. */
export function decoding( table: Table, field: Field ): string {
	const raw = `$row[${ quote( field.columnName! ) }]`;
	const { type, format } =
		membersOf( field.schema ).find( ( each ) => each.type !== 'null' ) ??
		{};

	if ( table.columns[ field.columnName! ]!.traits.json ) {
		// Free-form JSON keeps its objects, so that {} and [] stay apart.
		const asArrays = field.schema[ 'x-json' ] ? '' : ', true';

		return `json_decode( (string) ${ raw }${ asArrays } )`;
	}

	const cast = { integer: 'int', boolean: 'bool' }[ String( type ) ];
	const value =
		format === 'date-time'
			? `Time::iso( (string) ${ raw } )`
			: `(${ cast ?? 'string' }) ${ raw }`;
	if ( storesNullAsZero( table, field ) ) {
		return `${ raw } ? ${ value } : null`;
	}

	return isNullable( field.schema )
		? `null === ${ raw } ? null : ${ value }`
		: value;
}

/** For each column whose value is stored in another form, the PHP expression that makes it from `$values`. */
export function encodings( table: Table ): [ string, string ][] {
	const given = ( name: string ) => `$values[${ quote( name ) }]`;
	const json = Object.keys( table.columns ).filter(
		( name ) => table.columns[ name ]!.traits.json
	);

	return [
		...json.map( ( name ): [ string, string ] => [
			name,
			`wp_json_encode( ${ given( name ) }, JSON_PRESERVE_ZERO_FRACTION )`,
		] ),
		...zeroForNull( table ).map( ( name ): [ string, string ] => [
			name,
			`(int) ${ given( name ) }`,
		] ),
	];
}
