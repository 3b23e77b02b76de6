/** Holds what a table declares about its rows to its columns. */
import { declared, type Plugin } from '#contract';
import { rowFields } from './emit/tables/rows';

export function* tableFaults( contract: Plugin ): Generator< string > {
	for ( const table of declared( contract, 'table' ) ) {
		for ( const { name, columnName } of rowFields( table ) ) {
			if ( ! columnName ) {
				yield `The row of ${ table.name } has ${ name }, but the table has no such column.`;
			}
		}

		const by = table.editable?.by;
		const keys = [
			table.primary ?? [ 'id' ],
			...Object.values( table.unique ?? {} ),
		];
		if ( by && ! keys.some( ( key ) => key.join() === by ) ) {
			yield `${ table.name } is edited by ${ by }, which is not a unique key.`;
		}
		if ( by && ! contract.audit ) {
			yield `${ table.name } is editable, but the plugin names no audit method.`;
		}
	}
}
