import type { Mirror } from './command';
import type { Capability, PostType, Role } from './content';
import { onAction, type Hook, type Listener } from './hooks';
import type { Page, ProfileTab } from './pages';
import type { Queue } from './queue';
import type { Handler, Route } from './route';
import type { Setting, Stored } from './setting';
import type { AddedFields } from './slots';
import { tableClass, type Table } from './table';
import type { Job, Migration, Step } from './work';

type Named< Member > = Record< string, Member >;

export interface FeatureDeclaration {
	summary: string;
	/** The other features whose classes, tables, options, hooks or schemas it uses, by their contract file's name. */
	needs?: string[];
	/** Another plugin, known by a constant, class or function that it `defines` as it loads. Without it the feature listens to nothing. */
	beside?: { plugin: string; defines: string };
	postTypes?: Named< PostType >;
	tables?: Named< Table >;
	/** Options and meta keys that it keeps for itself. */
	stored?: Named< Stored >;
	settings?: Named< Setting >;
	roles?: Named< Role | Capability >;
	routes?: Named< Route >;
	/** Forum pages, by slug. */
	pages?: Named< Page >;
	/** Tabs of a member's profile, by slug. */
	profileTabs?: Named< ProfileTab >;
	/** What it adds to the schemas of the features that it needs. */
	addsFields?: AddedFields[];
	jobs?: Named< Job >;
	/** By the name that PHP, the admin and WP-CLI know each by. */
	queues?: Named< Queue >;
	/** What it does on install, update and uninstall. */
	lifecycle?: Named< Step | Migration >;
	/** By the name of the callback, a static method of the generated class `Listeners`. */
	listens?: Named< Listener >;
	/** The hooks that other plugins may rely on, by name. Any other that it fires is internal. */
	fires?: Named< Hook >;
	/** WP-CLI commands by their words: a class whose methods are subcommands, one method, or a `mirror()` of a route. */
	commands?: Named< string | Handler | Mirror >;
	/** What it knows of people besides its tables' `personal`, by the export's group. Without a title it is only erased. */
	personalData?: Named< { title?: string; source: string } >;
	/** Its paragraph in the privacy policy that WordPress suggests to the owner. */
	privacyPolicy?: string;
}

export interface Feature extends FeatureDeclaration {
	kind: 'feature';
}

/** A listener for each `deleteOn` of the tables. */
function cascades( tables: Named< Table > = {} ): Named< Listener > {
	const listeners: Named< Listener > = {};

	for ( const [ id, { name, deleteOn = {} } ] of Object.entries( tables ) ) {
		for ( const [ column, hook ] of Object.entries( deleteOn ) ) {
			listeners[ `delete_${ name }_by_${ column }` ] = onAction(
				hook!,
				`${ tableClass( id ) }::delete_by_${ column }`
			);
		}
	}

	return listeners;
}

/** All that one feature adds to its plugin. */
export const feature = ( declaration: FeatureDeclaration ): Feature => ( {
	...declaration,
	listens: { ...declaration.listens, ...cascades( declaration.tables ) },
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
