/** The methods that a table's class gets from its `editable`, `deleteOn`, `retention` and `personal`. */
import type { Plugin, Table } from '#contract';
import { Code, quote, toPhp, translated } from '../php';

const INDENT = '\t\t';

export function editableMethods( contract: Plugin, table: Table ): string[] {
	if ( ! table.editable ) {
		return [];
	}
	const { by, auditAs, missing } = table.editable;
	const { traits } = table.columns[ by ]!;
	const field = traits.field ?? by;
	const key = `$${ field }`;
	const parameter = `${ traits.serial ? 'int' : 'string' } ${ key }`;
	const where = `array( ${ quote( field ) } => ${ key } )`;
	const audit = ( before: string, after: string ) =>
		`\\${ contract.name }\\${ contract.audit }( ${ quote( auditAs ) }, ${ key }, ${ before }, ${ after } );`;
	const defaults = Object.fromEntries(
		Object.entries( table.columns )
			.filter( ( [ , column ] ) => column.traits.fallback !== undefined )
			.map( ( [ name, column ] ) => [
				name,
				column.type.startsWith( 'tinyint' )
					? !! column.traits.fallback
					: column.traits.fallback,
			] )
	);
	const write = traits.serial
		? `$before = isset( $values['id'] ) ? $this->get( $values['id'] ) : null;
		$id     = $before['id'] ?? $this->insert( $values );
		if ( $before ) {
			$this->update( $values, ${ where } );
		}`
		: `${ key } = $values[${ quote( field ) }] ?? '';
		$before = $this->find( ${ where } );
		$this->upsert( $values );`;

	return [
		`/** @return Row */
	public function get( ${ parameter } ): array {
		return $this->find( ${ where } )
			?? throw new Failure( '${ contract.slug }_not_found', ${ translated( missing, contract.slug ).source }, 404 );
	}`,
		`/**
	 * Adds a row, or replaces the one with the same ${ field }. A column that is not given returns to its default.
	 *
	 * @param Values $values
	 * @return Row
	 */
	public function save( array $values ): array {
		$values += ${ toPhp( defaults, INDENT ) };

		${ write }
		$after = $this->get( ${ key } );
		${ audit( '$before', '$after' ) }

		return $after;
	}`,
		`public function remove( ${ parameter } ): void {
		$before = $this->get( ${ key } );
		$this->delete( ${ where } );
		${ audit( '$before', 'null' ) }
	}`,
	];
}

export const cascadeMethods = ( { deleteOn = {} }: Table ): string[] =>
	Object.keys( deleteOn ).map(
		( column ) => `/** @param int|string|array<int|string> $ids */
	public function delete_by_${ column }( int|string|array $ids ): void {
		$this->delete( array( '${ column }' => (array) $ids ) );
	}`
	);

export function retentionMethods( { retention }: Table ): string[] {
	if ( ! retention ) {
		return [];
	}
	const { column, days, where } = retention;
	const isSetting = typeof days === 'object';
	const age = isSetting ? '$days' : days;
	const tooOld = age
		? {
				[ `${ column } <` ]: new Code(
					`Time::sql( time() - ${ age } * DAY_IN_SECONDS )`
				),
			}
		: { [ `${ column } <=` ]: new Code( 'Time::sql()' ) };
	const readSetting = isSetting
		? `$days = Services::get( Settings::class )->get( ${ quote( days.name ) } );
		if ( ! $days ) {
			return;
		}

		`
		: '';

	return [
		`public function prune( Deadline $deadline ): void {
		${ readSetting }$too_old = ${ toPhp( { ...where, ...tooOld }, INDENT ) };

		$this->delete_in_batches( $too_old, $deadline );
	}`,
	];
}

/** What tells one of a person's rows from their others. */
const recordId = ( { primary = [ 'id' ], personal }: Table ): string =>
	primary.find( ( name ) => ! personal?.knownBy[ name ] ) ?? primary[ 0 ]!;

function exportedValues( contract: Plugin, table: Table ): string {
	const lines = Object.entries( table.personal?.exported?.labels ?? {} ).map(
		( [ name, label ] ) => {
			const format =
				table.columns[ name ]!.type === 'datetime'
					? 'Time::iso'
					: 'PersonalData::as_text';

			return `\t\t\t\t${ translated( label!, contract.slug ).source } => ${ format }( $row['${ name }'] ),\n`;
		}
	);

	return `array(\n${ lines.join( '' ) }\t\t\t)`;
}

export function personalMethods( contract: Plugin, table: Table ): string[] {
	if ( ! table.personal ) {
		return [];
	}
	const { knownBy, exported, onErase } = table.personal;
	const exporting = exported
		? `$records = array();
		foreach ( $this->personal_rows()->page( $person, $page, $per_page ) as $id => $row ) {
			$records[ $id ] = ${ exportedValues( contract, table ) };
		}

		return $records;`
		: 'return array();';

	return [
		`public function export( Person $person, int $page, int $per_page ): array {
		${ exporting }
	}`,
		`public function erase( Person $person, int $limit ): int {
		return ${ onErase === 'delete' ? '$this->personal_rows()->delete( $person, $limit )' : '0' };
	}`,
		`public function personal_rows(): PersonalRowStore {
		$known_by = ${ toPhp( knownBy, INDENT ) };

		return new PersonalRowStore( $this->table(), '${ recordId( table ) }', $known_by );
	}`,
	];
}
