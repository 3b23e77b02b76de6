import type { Capability, PostType, Role } from './content';
import type { Hook, Listener } from './hooks';
import type { Handler, Route } from './route';
import type { Setting, Stored } from './setting';
import type { AddedFields } from './slots';
import type { Table } from './table';
import type { Job, Migration, Step } from './work';

type Named< Member > = Record< string, Member >;

export interface FeatureDeclaration {
	summary: string;
	/** The other features whose classes, tables, options, hooks or schemas it uses, by their contract file's name. */
	needs?: string[];
	postTypes?: Named< PostType >;
	tables?: Named< Table >;
	/** Options and meta keys that it keeps for itself. */
	stored?: Named< Stored >;
	settings?: Named< Setting >;
	roles?: Named< Role | Capability >;
	routes?: Named< Route >;
	/** What it adds to the schemas of the features that it needs. */
	addsFields?: AddedFields[];
	jobs?: Named< Job >;
	/** What it does on install, update and uninstall. */
	lifecycle?: Named< Step | Migration >;
	/** By the name of the callback, a static method of the generated class `Listeners`. */
	listens?: Named< Listener >;
	/** The hooks that other plugins may rely on, by name. Any other that it fires is internal. */
	fires?: Named< Hook >;
	/** WP-CLI commands by their word: a class whose methods are subcommands, or one method. */
	commands?: Named< string | Handler >;
}

export interface Feature extends FeatureDeclaration {
	kind: 'feature';
}

/** All that one feature adds to its plugin. */
export const feature = ( declaration: FeatureDeclaration ): Feature => ( {
	...declaration,
	kind: 'feature',
} );

/** The declarations that a feature lists, by name. */
export const membersOf = ( owner: Feature ): Named< object > => ( {
	...owner.postTypes,
	...owner.tables,
	...owner.stored,
	...owner.settings,
	...owner.roles,
	...owner.routes,
	...owner.jobs,
	...owner.lifecycle,
} );
