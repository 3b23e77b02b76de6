import type { z } from 'zod';
import type { Setting } from './setting';

export class Column {
	constructor(
		readonly type: string,
		readonly traits: {
			nullable?: true;
			fallback?: string | number;
			exact?: true;
			serial?: true;
			json?: true;
			field?: string;
		} = {}
	) {}

	nullable(): Column {
		return new Column( this.type, { ...this.traits, nullable: true } );
	}

	default( fallback: string | number ): Column {
		return new Column( this.type, { ...this.traits, fallback } );
	}

	/** PHP gives and gets the value itself, and the database holds its JSON. */
	json(): Column {
		return new Column( this.type, { ...this.traits, json: true } );
	}

	/** PHP knows it by this name, as where SQL has reserved the word. */
	as( field: string ): Column {
		return new Column( this.type, { ...this.traits, field } );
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

type ByColumn< Name extends string, Value > = Partial<
	Record< NoInfer< Name >, Value >
>;

/** Rows that the owner edits: the table's class gets `get()`, and `save()` and `remove()`, which are audited. */
interface Editable< Name extends string > {
	/** The column that a route names a row by. It must be unique. */
	by: NoInfer< Name >;
	/** What the audit log calls such a row. */
	auditAs: string;
	/** The message of the 404. */
	missing: string;
}

/** The table's class gets `prune()`, for a job to name. */
interface Retention< Name extends string > {
	column: NoInfer< Name >;
	/** Without it, the column holds the moment that the row expires. A setting of 0 keeps all rows. */
	days?: number | Setting< string, z.ZodInt >;
	/** Only rows with these values go. */
	where?: ByColumn< Name, number | string | number[] >;
}

interface Personal< Name extends string > {
	/** The columns that name a person: `user` for a user's id, or else a key of `Person`. */
	knownBy: ByColumn< Name, string >;
	/** Its part of an export: the group's name and title, and the label of each exported column. */
	exported?: {
		group: string;
		title: string;
		labels: ByColumn< Name, string >;
	};
	onErase: 'delete' | 'keep';
}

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
	/** The form in which its class returns rows. By default every column, with times as the database has them. */
	row?: z.ZodObject;
	/** Of lists, as SQL. By default the primary key. */
	order?: string;
	editable?: Editable< Name >;
	/** For each column, the action that gives an id, or a list of ids, whose rows are then deleted. */
	deleteOn?: ByColumn< Name, string >;
	retention?: Retention< Name >;
	personal?: Personal< Name >;
}

export interface Table extends TableDeclaration< string > {
	kind: 'table';
}

export const table = < Name extends string >(
	declaration: TableDeclaration< Name >
): Table => ( { ...declaration, kind: 'table' } );

/** The generated class of the table with this export name: `Tables\\NotesTable`. */
export const tableClass = ( id: string ): string =>
	`Tables\\${ id.charAt( 0 ).toUpperCase() }${ id.slice( 1 ) }`;
