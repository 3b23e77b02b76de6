import { feature, type Feature } from './feature';
import { onAction, onFilter } from './hooks';
import { queueColumns } from './queue';
import { column, table } from './table';
import { job } from './work';

interface Names {
	slug: string;
	prefix: string;
}

/** What the PHP in runtime/ adds to every plugin. `jobHooks` are those of the plugin's own jobs. */
export function runtimeFeature(
	{ slug, prefix }: Names,
	jobHooks: string[],
	hasTasks: boolean
): Feature {
	const rateLimitsTable = table( {
		name: `${ prefix }_rate_limits`,
		summary: 'Hits per rate-limit window.',
		columns: {
			bucket: column.char( 64 ),
			hits: column.int().default( 0 ),
			expires_at: column.datetime(),
		},
		primary: [ 'bucket' ],
		keys: { expires_at: [ 'expires_at' ] },
		retention: { column: 'expires_at' },
	} );
	const pruneRateLimits = job( {
		hook: `${ prefix }_prune_rate_limits`,
		summary: 'Deletes rate-limit windows that have ended.',
		every: 'hourly',
		handler: 'Tables\\RateLimitsTable::prune',
	} );

	const tasksTable = table( {
		name: `${ prefix }_tasks`,
		summary:
			'Long work that is under way, and how far each piece has come.',
		columns: {
			id: column.id(),
			kind: column.varchar( 20 ),
			object_id: column.bigint(),
			progress: column.bigint().default( 0 ),
			updated_at: column.datetime(),
			...queueColumns( '' ),
		},
		unique: { kind_object: [ 'kind', 'object_id' ] },
	} );
	const runTasks = job( {
		hook: `${ prefix }_run_tasks`,
		summary: 'Takes the next steps of the queued tasks.',
		every: 'minute',
		handler: 'Runtime\\Queue\\Tasks::run',
	} );
	const jobs = { pruneRateLimits, ...( hasTasks && { runTasks } ) };

	return feature( {
		summary:
			'Routing, updates, jobs, the queue, rate limits, and holding a copy of the site.',
		tables: { rateLimitsTable, ...( hasTasks && { tasksTable } ) },
		jobs,
		listens: {
			load_translations: onAction(
				'init',
				'Runtime\\Plugin::load_translations',
				{ priority: 0 }
			),
			register_post_types: onAction(
				'init',
				'Runtime\\Plugin::register_post_types'
			),
			register_routes: onAction(
				'rest_api_init',
				'Runtime\\Rest\\RouteTable::register'
			),
			name_rest_namespace: onFilter(
				'contract_runtime_rest_namespaces',
				'Runtime\\Rest\\RouteTable::add_namespace'
			),
			register_commands: onAction(
				'cli_init',
				'Runtime\\Cli\\Commands::register'
			),

			update_database: onAction(
				'wp_loaded',
				'Runtime\\Lifecycle\\Installer::update',
				{ priority: 0 }
			),
			// Core fills a new site's tables at priority 10.
			install_on_new_site: onAction(
				'wp_initialize_site',
				'Runtime\\Lifecycle\\Activation::add_site',
				{ priority: 100 }
			),
			show_failed_update: onAction(
				'admin_notices',
				'Runtime\\Lifecycle\\UpdateNotice::show'
			),
			retry_update: onAction(
				`admin_post_${ slug }_retry_update`,
				'Runtime\\Lifecycle\\UpdateNotice::retry'
			),

			// After the update, as it may read the tables.
			watch_for_copy: onAction(
				'wp_loaded',
				'Runtime\\Copies\\Hold::watch',
				{ priority: 1 }
			),
			share_hold: onFilter(
				'contract_runtime_holds',
				'Runtime\\Copies\\Hold::add_to'
			),
			ask_copy_or_move: onAction(
				'admin_notices',
				'Runtime\\Copies\\HoldNotice::show'
			),
			take_copy_answer: onAction(
				`admin_post_${ slug }_answer_copy`,
				'Runtime\\Copies\\HoldNotice::answer'
			),
			add_copy_health_test: onFilter(
				'site_status_tests',
				'Runtime\\Copies\\HoldNotice::add_health_test'
			),
			trust_cloudflare: onAction(
				`admin_post_${ slug }_trust_cloudflare`,
				'Runtime\\ProxyHealth::trust_cloudflare'
			),

			add_minute_schedule: onFilter(
				'cron_schedules',
				'Runtime\\Jobs::add_minute'
			),
			// Cron tools and restored backups lose events.
			schedule_jobs: onAction( 'admin_init', 'Runtime\\Jobs::schedule' ),
			run_job: onAction(
				[
					...jobHooks,
					...Object.values( jobs ).map( ( { hook } ) => hook ),
				],
				'Runtime\\Jobs::run_current'
			),
		},
		commands: { site: 'Runtime\\Copies\\SiteCommand' },
	} );
}
