/** What the push and webhook tests do to a site. */
import { createHash } from 'node:crypto';
import { expect, type Caller, type TestSite } from '#e2e';
import { toPhp } from '../../tools/compiler/emit/php';
import { apnsCredentials, serviceAccount, test as base } from '../stand-ins';

const hex = ( name: string | number ) =>
	createHash( 'sha256' ).update( String( name ) ).digest( 'hex' );

/** A token of each provider's shape, the same for the same name. */
export const token = {
	fcm: ( name: string | number ) => `${ name }:APA91b${ hex( name ) }`,
	apns: hex,
	expo: ( name: string | number ) => `ExponentPushToken[${ name }]`,
};

export const installOf = ( pushToken: string ): string =>
	hex( pushToken ).replace(
		/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/,
		'$1-$2-$3-$4-$5'
	);

export const many = (
	count: number,
	make: ( index: number ) => string
): string[] => Array.from( { length: count }, ( _, index ) => make( index ) );

export class Owner {
	constructor(
		readonly site: TestSite,
		readonly admin: Caller
	) {}

	/** Calls an admin route that must succeed. */
	async api( method: string, path: string, body?: unknown ) {
		const reply = await this.admin.rest(
			method,
			`/omobile/v1/admin/${ path }`,
			body
		);
		expect( reply.status, reply.text ).toBeLessThan( 300 );

		return reply.body;
	}

	async connect(): Promise< void > {
		await this.api( 'PUT', 'push-drivers/fcm', {
			service_account: serviceAccount(),
		} );
		await this.api( 'PUT', 'push-drivers/apns', apnsCredentials );
	}

	/** As the app does it. */
	async register(
		push_token: string,
		more: object = {},
		install = installOf( push_token )
	): Promise< void > {
		const reply = await this.site.guest
			.with( { 'X-Om-Install-Id': install } )
			.rest( 'POST', '/omobile/v1/devices/register', {
				push_token,
				...more,
			} );
		expect( reply.status, reply.text ).toBe( 200 );
	}

	/** Straight into the table, in this order, as if registered an hour ago. */
	async addDevices( tokens: string[] ): Promise< void > {
		for ( let start = 0; start < tokens.length; start += 400 ) {
			await this.site.php( `global $wpdb;
				$then = gmdate( 'Y-m-d H:i:s', time() - 3600 );
				$rows = array_map(
					fn( $device ) => $wpdb->prepare( '(%s, %s, %s, %s, %s, %s)', $device[0], $device[1], hash( 'sha256', $device[1] ), $then, $then, $then ),
					json_decode( ${ toPhp( JSON.stringify( tokens.slice( start, start + 400 ).map( ( each ) => [ installOf( each ), each ] ) ) ) } )
				);
				$wpdb->query( "INSERT INTO {$wpdb->omobile_devices} (install_id, push_token, push_token_hash, push_token_at, created_at, last_seen_at) VALUES " . implode( ',', $rows ) );` );
		}
	}

	async queue( push: object = {} ): Promise< number > {
		return (
			await this.api( 'POST', 'push-queue', { title: 'Hello', ...push } )
		).id;
	}

	push( id: number ) {
		return this.api( 'GET', `push-queue/${ id }` );
	}

	async driver( name: string ) {
		return ( await this.api( 'GET', 'push-drivers' ) ).find(
			( { driver }: { driver: string } ) => driver === name
		);
	}

	/** Runs both jobs as WP-Cron would, this many seconds from now. */
	async cron( after = 0 ): Promise< void > {
		await this.site.php( `global $wpdb;
			$times = array(
				'push_queue' => array( 'scheduled_at' ),
				'push_deliveries' => array( 'due_at', 'attempted_at', 'receipt_due_at' ),
				'push_drivers' => array( 'resting_until', 'bearer_at' ),
				'webhook_deliveries' => array( 'send_due_at' ),
				'devices' => array( 'push_token_at' ),
			);
			foreach ( ${ after } ? $times : array() as $table => $columns ) {
				foreach ( $columns as $column ) {
					$wpdb->query( "UPDATE {$wpdb->prefix}omobile_$table SET $column = DATE_SUB( $column, INTERVAL ${ after } SECOND ) WHERE $column IS NOT NULL" );
				}
			}
			do_action( 'omobile_dispatch_push' );
			do_action( 'omobile_dispatch_webhooks' );` );
	}

	/** What became of the newest push for the devices first registered with these tokens. `wait` is in seconds from the last attempt. */
	async fates(
		tokens: string[]
	): Promise<
		{ status: string; reason: string; retired: boolean; wait: number }[]
	> {
		const byInstall = await this.site.php( `global $wpdb;
			$rows = $wpdb->get_results( "SELECT install_id, status, reason, push_token, due_at, attempted_at FROM {$wpdb->omobile_push_deliveries} p JOIN {$wpdb->omobile_devices} d ON d.id = p.device_id ORDER BY p.push_id" );
			return array_map(
				fn( $row ) => array( 'status' => $row->status, 'reason' => $row->reason, 'retired' => null === $row->push_token, 'wait' => strtotime( $row->due_at ) - strtotime( $row->attempted_at ?? $row->due_at ) ),
				array_column( $rows, null, 'install_id' )
			);` );

		return tokens.map( ( each ) => byInstall[ installOf( each ) ] );
	}
}

/** An administrator of a site whose push drivers point at the stand-ins. */
export const test = base.extend< { owner: Owner } >( {
	// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Asking for the fixture is what starts it.
	async owner( { site, providers }, use ) {
		await use( new Owner( site, await site.as( 'admin' ) ) );
	},
} );
