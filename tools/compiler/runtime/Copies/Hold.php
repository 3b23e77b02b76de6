<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Copies;

use PluginNamespace\Runtime\Failure;
use PluginNamespace\Runtime\Lifecycle\Installer;
use PluginNamespace\Runtime\Queue\Queues;
use PluginNamespace\Runtime\Services;

/**
 * Keeps a copy of the site from reaching the live site's people. Whatever sends asks is_on() first.
 *
 * The other plugin calls the public methods too, perhaps from another version: keep their signatures.
 *
 * @internal
 * @phpstan-type Memory array{address: string, database: string, sends_as_staging: bool, stage: string, copy_at: string}
 */
final class Hold {
	/** Addresses are kept in hexadecimal, out of reach of a tool's search and replace. */
	private const OPTION = 'plugin_slug_live_site';

	/** The stages of a database. */
	private const LIVE = 'live';
	/** It has run as a copy, so its queues may hold tests, or what the live site has sent since. */
	private const COPIED = 'copied';
	/** It is back on the live site, with such work waiting. */
	private const RETURNED = 'returned';

	public function __construct( private Installer $installer ) {}

	/** @return array<string, self> The holds of both plugins by name, so that an administrator answers once. */
	public static function of_all_plugins(): array {
		return apply_filters( 'contract_runtime_holds', array() );
	}

	/**
	 * @param array<string, self> $holds
	 * @return array<string, self>
	 */
	public function add_to( array $holds ): array {
		return $holds + array( 'PluginNamespace' => $this );
	}

	/** Runs on every request, so that a copy is marked before anything is queued on it. It writes only when something has changed. */
	public function watch(): void {
		if ( wp_installing() ) {
			return;
		}
		$memory = $this->memory() ?? $this->remember( $this->inherited() ?? self::here( false ) );

		if ( self::sign_of_copy( $memory ) ) {
			$this->change( array( 'stage' => self::COPIED ) );
		} elseif ( self::COPIED === $memory['stage'] ) {
			$this->come_back();
		} elseif ( ! self::is_staging() ) {
			$this->change( array( 'sends_as_staging' => false ) );
		}
	}

	/** @phpstan-impure */
	public function is_on(): bool {
		return null !== $this->reason();
	}

	/** @return 'address'|'database'|'staging'|'returned'|null */
	public function reason(): ?string {
		$this->watch();
		$memory = $this->memory() ?? self::here( false );

		return self::sign_of_copy( $memory ) ?? ( self::LIVE === $memory['stage'] ? null : 'returned' );
	}

	/** Why nothing is sent, or ''. */
	public function explain(): string {
		$live = hex2bin( $this->memory()['address'] ?? '' );

		return match ( $this->reason() ) {
			/* translators: 1, 2: addresses of sites. */
			'address' => sprintf( __( 'This site was live at %1$s, and now runs at %2$s.', 'plugin-slug' ), $live, SiteAddress::current() ),
			'database' => __( 'This site now runs on another database than the live site did.', 'plugin-slug' ),
			'staging' => __( 'This site’s WP_ENVIRONMENT_TYPE is “staging”.', 'plugin-slug' ),
			'returned' => __( 'This site’s database has run as a copy. What waits may be a test, or may have been sent already.', 'plugin-slug' ),
			null => '',
		};
	}

	/** For what someone asks to have sent at once. */
	public function refuse_if_on(): void {
		if ( $this->is_on() ) {
			$remedy = __( 'A copy sends nothing. If this is the live site, say so in wp-admin, or run: wp plugin-slug site move', 'plugin-slug' );

			throw new Failure( 'plugin_slug_site_is_copy', "{$this->explain()} {$remedy}", 409 );
		}
	}

	/** @return array<string, int> By label, without the kinds of which nothing waits. */
	public function waiting(): array {
		return array_filter( self::queues()->outbound() );
	}

	/** The answer holds for this address only, so a copy of a copy asks again. */
	public function is_known_copy(): bool {
		$memory = $this->memory();

		return $memory && self::sign_of_copy( $memory ) && bin2hex( SiteAddress::current() ) === $memory['copy_at'];
	}

	public function confirm_copy(): void {
		$this->change( array( 'copy_at' => bin2hex( SiteAddress::current() ) ) );
	}

	public function discard_waiting(): void {
		self::queues()->discard_outbound();
	}

	/** From now on this is the live site, and what waits is sent. */
	public function lift(): void {
		$this->remember( self::here( self::is_staging() ) );
	}

	/** @return Memory|null */
	public function memory(): ?array {
		$memory = get_option( self::OPTION );

		return isset( $memory['address'] ) ? $memory : null;
	}

	/**
	 * @param Memory $memory
	 * @return 'address'|'database'|'staging'|null
	 */
	private static function sign_of_copy( array $memory ): ?string {
		return match ( true ) {
			bin2hex( SiteAddress::current() ) !== $memory['address'] => 'address',
			$memory['database'] && SiteAddress::database() !== $memory['database'] => 'database',
			self::is_staging() && ! $memory['sends_as_staging'] => 'staging',
			default => null,
		};
	}

	/** A copy has been put over the live site. With nothing waiting there is nothing to ask. */
	private function come_back(): void {
		try {
			if ( ! $this->installer->is_ready() || ! did_action( 'init' ) ) {
				return;
			}
			$is_empty = ! $this->waiting();
		} catch ( Failure $logged ) {
			// The hold stays, and the next request looks again.
			return;
		}

		if ( $is_empty ) {
			$this->lift();
		} elseif ( $this->change( array( 'stage' => self::RETURNED ) ) ) {
			Services::get( HoldNotice::class )->mail();
		}
	}

	/** @return Memory|null What the other plugin knows, for one that is first activated on a copy. */
	private function inherited(): ?array {
		foreach ( self::of_all_plugins() as $hold ) {
			if ( $hold->memory() ) {
				return $hold->memory();
			}
		}

		return null;
	}

	/** @return Memory */
	private static function here( bool $sends_as_staging ): array {
		return array(
			'address'          => bin2hex( SiteAddress::current() ),
			'database'         => SiteAddress::follows_request() ? SiteAddress::database() : '',
			'sends_as_staging' => $sends_as_staging,
			'stage'            => self::LIVE,
			'copy_at'          => '',
		);
	}

	/**
	 * @param Memory $memory
	 * @return Memory
	 */
	private function remember( array $memory ): array {
		update_option( self::OPTION, $memory, true );

		return $memory;
	}

	/**
	 * True for the one process that made the change.
	 *
	 * @param array<string, string|bool> $changes
	 */
	private function change( array $changes ): bool {
		$memory = $this->memory();

		return $memory && array_diff_assoc( $changes, $memory ) && update_option( self::OPTION, array_merge( $memory, $changes ), true );
	}

	private static function is_staging(): bool {
		return 'staging' === wp_get_environment_type();
	}

	/** Not in the constructor: every request makes a Hold, and hardly any needs the queues' classes. */
	private static function queues(): Queues {
		return Services::get( Queues::class );
	}
}
