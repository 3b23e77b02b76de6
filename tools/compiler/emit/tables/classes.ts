/** A class for each table, on the runtime's TableStore. */
import { declared, tableClass, type Plugin, type Table } from '#contract';
import { Code, phpClass, quote, toPhp } from '../php';
import { decoding, encodings, rowFields, rowType, valuesType } from './rows';
import {
	cascadeMethods,
	editableMethods,
	personalMethods,
	retentionMethods,
} from './rules';

function constants( table: Table ): string {
	const columns = Object.entries( table.columns );
	const renamed = columns.flatMap( ( [ name, { traits } ] ) =>
		traits.field ? [ [ traits.field, name ] ] : []
	);

	return Object.entries( {
		NAME: table.name,
		SELECT: rowFields( table )
			.map( ( { columnName } ) => columnName )
			.join( ', ' ),
		ORDER: table.order ?? ( table.primary ?? [ 'id' ] ).join( ', ' ),
		COLUMN_OF: Object.fromEntries( renamed ),
		STAMPS: [ 'created_at', 'updated_at' ].filter(
			( name ) => table.columns[ name ]
		),
	} )
		.map(
			( [ name, value ] ) =>
				`protected const ${ name } = ${ toPhp( value, '\t' ) };`
		)
		.join( '\n\t' );
}

function rowMethods( table: Table ): string[] {
	const row = Object.fromEntries(
		rowFields( table ).map( ( field ) => [
			field.name,
			new Code( decoding( table, field ) ),
		] )
	);
	const steps = encodings( table ).map(
		( [
			name,
			value,
		] ) => `if ( array_key_exists( ${ quote( name ) }, $values ) ) {
			$values[${ quote( name ) }] = ${ value };
		}`
	);

	return [
		`public static function from_row( array $row ): array {
		return ${ toPhp( row, '\t\t' ) };
	}`,
		...( steps.length
			? [
					`protected static function encode( array $values ): array {
		${ steps.join( '\n\t\t' ) }

		return $values;
	}`,
				]
			: [] ),
	];
}

function classOf( contract: Plugin, table: Table & { id: string } ): string {
	return phpClass( {
		plugin: contract.name,
		name: tableClass( table.id ),
		doc: [
			table.summary,
			'',
			'@internal',
			`@phpstan-type Row ${ rowType( table ) }`,
			`@phpstan-type Values ${ valuesType( table ) }`,
			'@extends TableStore<Row, Values>',
		],
		heritage: `extends TableStore${ table.personal ? ' implements Source' : '' }`,
		members: [
			constants( table ),
			...rowMethods( table ),
			...editableMethods( contract, table ),
			...cascadeMethods( table ),
			...retentionMethods( table ),
			...personalMethods( contract, table ),
		],
	} );
}

/** By path below `generated/`. */
export const tableClasses = ( contract: Plugin ): Record< string, string > =>
	Object.fromEntries(
		declared( contract, 'table' ).map( ( table ) => [
			`${ tableClass( table.id ).replace( '\\', '/' ) }.php`,
			classOf( contract, table ),
		] )
	);
