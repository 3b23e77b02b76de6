<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

use OMobile\Access\Gate;
use OMobile\PushDrivers\Credentials\DriverStatus;
use OMobile\PushDrivers\Providers\Drivers;
use OMobile\Runtime\Lifecycle\Installer;

/**
 * Tells the owner that a driver cannot send, or that an expiring key set one up.
 *
 * @internal
 * @phpstan-import-type LastingChanges from \OMobile\Audit\ChangeWording
 */
final class Alerts {
	/** Where an owner would look. Elsewhere the notice would cost every admin page a query. */
	private const SCREENS = array( 'dashboard', 'plugins', 'edit-post' );

	public function __construct( private DriverStatus $status, private Installer $installer ) {}

	public function mail( string $driver, string $problem ): void {
		$advice = __( 'Its messages wait for up to 24 hours. They go out once you save new credentials or resume it here:', 'omobile' );

		wp_mail(
			get_option( 'admin_email' ),
			sprintf( '[%s] %s', wp_specialchars_decode( get_option( 'blogname' ), ENT_QUOTES ), self::headline( $driver ) ),
			implode( "\n\n", array( $problem, $advice, self::url() ) )
		);
	}

	public function show_notice(): void {
		$is_wanted_here = in_array( get_current_screen()?->id, self::SCREENS, true ) && current_user_can( Gate::admin_capability() );
		if ( ! $is_wanted_here || ! $this->installer->is_ready() ) {
			return;
		}
		foreach ( $this->status->troubled() as $driver ) {
			printf(
				'<div class="notice notice-error"><p><strong>%s</strong> %s <a href="%s">%s</a></p></div>',
				esc_html( self::headline( $driver['driver'] ) ),
				esc_html( $driver['problem'] ),
				esc_url( self::url() ),
				esc_html__( 'Open the push providers', 'omobile' )
			);
		}
	}

	/**
	 * @param LastingChanges $changes
	 * @return LastingChanges
	 */
	public static function add_lasting_changes( array $changes ): array {
		$changes['push_driver.credentials_saved'] = static fn( string $driver ): string => sprintf(
			/* translators: %s: a push provider. */
			__( 'An expiring key saved push credentials for %s.', 'omobile' ),
			$driver
		);

		return $changes;
	}

	private static function headline( string $driver ): string {
		/* translators: %s: a push provider. */
		return sprintf( __( 'OMobile cannot send pushes through %s.', 'omobile' ), Drivers::label( $driver ) );
	}

	private static function url(): string {
		return admin_url( 'admin.php?page=omobile&tab=push&view=providers' );
	}
}
