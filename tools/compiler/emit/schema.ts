import { declared, type Column, type Plugin, type Table } from '#contract';
import { quote } from './php';

function columnSql( name: string, { type, traits }: Column ): string {
	return [
		`${ name } ${ type }`,
		traits.exact && 'COLLATE {binary}',
		traits.nullable ? 'NULL' : 'NOT NULL',
		traits.fallback !== undefined &&
			`DEFAULT ${ quote( String( traits.fallback ) ) }`,
		traits.serial && 'AUTO_INCREMENT',
	]
		.filter( Boolean )
		.join( ' ' );
}

export function keysOf(
	table: Table
): { type: string; name: string; columns: string[] }[] {
	return Object.entries( {
		'UNIQUE KEY': table.unique,
		KEY: table.keys,
		'FULLTEXT KEY': table.fulltext,
	} ).flatMap( ( [ type, keys ] ) =>
		Object.entries( keys ?? {} ).map( ( [ name, columns ] ) => ( {
			type,
			name,
			columns,
		} ) )
	);
}

/** In the form dbDelta() insists on: a line each, and two spaces after PRIMARY KEY. The site fills in the braces. */
export function createTableSql( table: Table ): string {
	const lines = [
		...Object.entries( table.columns ).map( ( [ name, definition ] ) =>
			columnSql( name, definition )
		),
		`PRIMARY KEY  (${ ( table.primary ?? [ 'id' ] ).join( ',' ) })`,
		...keysOf( table ).map(
			( { type, name, columns } ) =>
				`${ type } ${ name } (${ columns.join( ',' ) })`
		),
	];

	return `CREATE TABLE {prefix}${ table.name } (\n${ lines.join( ',\n' ) }\n) {collation}`;
}

export function schema( contract: Plugin ): object {
	return Object.fromEntries(
		declared( contract, 'table' ).map( ( table ) => [
			table.name,
			{
				sql: createTableSql( table ),
				columns: Object.keys( table.columns ),
				keys: keysOf( table ).map( ( { name } ) => name ),
			},
		] )
	);
}
