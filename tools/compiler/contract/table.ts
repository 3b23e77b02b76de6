export class Column {
	constructor(
		readonly type: string,
		readonly traits: {
			nullable?: true;
			fallback?: string | number;
			exact?: true;
			serial?: true;
		} = {}
	) {}

	nullable(): Column {
		return new Column( this.type, { ...this.traits, nullable: true } );
	}

	default( fallback: string | number ): Column {
		return new Column( this.type, { ...this.traits, fallback } );
	}

	/** Compared byte by byte. Usual collations ignore case and accents, and take 👍 for 🔥. */
	exact(): Column {
		return new Column( this.type, { ...this.traits, exact: true } );
	}
}

// The display widths are the ones MariaDB reports; without them dbDelta() sees a change on every run.
export const column = {
	id: () => new Column( 'bigint(20) unsigned', { serial: true } ),
	/** Another row's id, or a count that may grow large. */
	bigint: () => new Column( 'bigint(20) unsigned' ),
	int: () => new Column( 'int(11)' ),
	bool: () => new Column( 'tinyint(1)' ),
	char: ( length: number ) => new Column( `char(${ length })` ),
	varchar: ( length: number ) => new Column( `varchar(${ length })` ),
	/** Up to 64 kB. */
	text: () => new Column( 'text' ),
	longtext: () => new Column( 'longtext' ),
	/** Always UTC. */
	datetime: () => new Column( 'datetime' ),
	date: () => new Column( 'date' ),
};

interface TableDeclaration< Name extends string > {
	/** Without the site's table prefix. PHP reads the full name from `$wpdb->{name}`. */
	name: string;
	summary: string;
	columns: Record< Name, Column >;
	/** Defaults to `id`. */
	primary?: NoInfer< Name >[];
	unique?: Record< string, NoInfer< Name >[] >;
	keys?: Record< string, NoInfer< Name >[] >;
	fulltext?: Record< string, NoInfer< Name >[] >;
}

export interface Table extends TableDeclaration< string > {
	kind: 'table';
}

export const table = < Name extends string >(
	declaration: TableDeclaration< Name >
): Table => ( { ...declaration, kind: 'table' } );
