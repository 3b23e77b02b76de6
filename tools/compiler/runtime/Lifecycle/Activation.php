<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Lifecycle;

use PluginNamespace\Runtime\Deadline;
use PluginNamespace\Runtime\Jobs;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Plugin;
use PluginNamespace\Runtime\Services;
use WP_Site;

/**
 * Activation and deactivation, of one site or a network. WP-CLI may pass null for "not network-wide".
 *
 * @internal
 */
final class Activation {
	public function __construct( private Installer $installer ) {}

	public static function activate( ?bool $network_wide = false ): void {
		// `init` has already fired in the request that activates a plugin.
		Plugin::register_post_types();

		$installer = Services::get( Installer::class );
		$installer->install();

		if ( $network_wide && is_multisite() ) {
			// A site that this request has no time for installs itself on its first visit.
			$deadline = new Deadline();
			$current  = get_current_blog_id();
			Sites::each(
				get_current_network_id(),
				static function () use ( $installer, $deadline, $current ): bool {
					if ( get_current_blog_id() !== $current ) {
						$installer->install();
					}

					return ! $deadline->passed();
				}
			);
		}
	}

	public static function deactivate( ?bool $network_wide = false ): void {
		$clear = static function (): void {
			Jobs::unschedule();
			Services::get( Installer::class )->mark_stale();
			// Flushing now would write our rules again. Core makes new ones on the next request.
			if ( Manifest::get( 'post_types' ) ) {
				delete_option( 'rewrite_rules' );
			}
		};

		if ( $network_wide ) {
			Sites::each( get_current_network_id(), $clear );
		} else {
			$clear();
		}
	}

	public function add_site( WP_Site $site ): void {
		$network_active = (array) get_network_option( $site->network_id, 'active_sitewide_plugins', array() );

		if ( isset( $network_active[ plugin_basename( Manifest::main_file() ) ] ) ) {
			Sites::on( $site->id, array( $this->installer, 'install' ) );
		}
	}
}
