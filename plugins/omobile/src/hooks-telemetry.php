<?php
/** Hooks. */

declare( strict_types=1 );

namespace OMobile;

use OMobile\Runtime\Services;

defined( 'ABSPATH' ) || exit;

// Sessions of the app.
add_action( 'omobile_crash_reported', Services::lazy( Telemetry\Sessions::class, 'crash_reported' ), 10, 2 );
add_action( 'omobile_sentry_session', Services::lazy( Telemetry\SentrySessions::class, 'receive' ), 10, 2 );

// Content health.
add_action( 'wp_after_insert_post', Services::lazy( ContentHealth\ContentCheck::class, 'post_saved' ) );
add_action( 'deleted_post', Services::lazy( ContentHealth\ContentCheck::class, 'post_deleted' ), 10, 2 );
array_map(
	static fn( string $hook ) => add_action( $hook, static fn( mixed $meta_id, mixed $post_id, mixed $key ) => '_thumbnail_id' === $key ? Services::get( ContentHealth\ContentCheck::class )->post_saved( $post_id ) : null, 10, 3 ),
	array( 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' )
);

// Privacy.
add_filter( 'wp_privacy_personal_data_exporters', Services::lazy( Privacy\Exporter::class, 'register' ) );
add_filter( 'wp_privacy_personal_data_erasers', Services::lazy( Privacy\Eraser::class, 'register' ) );
add_action( 'admin_init', Services::lazy( Privacy\PolicyText::class, 'suggest' ), 10, 0 );

// WP-CLI.
add_action( 'cli_init', Services::lazy( Analytics\Commands::class, 'register' ), 10, 0 );
