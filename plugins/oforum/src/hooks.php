<?php
/** Every hook that the plugin listens to. This runs on each request, so no class loads before it has work. */

declare( strict_types=1 );

namespace OForum;

use OForum\Runtime\Services;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function is_forum_type( mixed $type ): bool {
	return in_array( $type, array( 'of_room', 'of_thread', 'of_reply' ), true );
}

function is_forum_page( int $id ): bool {
	return $id && (int) get_option( 'oforum_page_id' ) === $id;
}

// Posts: what is stored, and what is derived from it.
add_filter( 'wp_insert_post_data', static fn( array $data, array $checked, array $given): array => is_forum_type( $data['post_type'] ) ? Content\PostData::clean( $data, $given ) : $data, 100, 3 );
add_filter( 'wp_insert_post_data', static fn( array $data, array $checked ): array => 'of_thread' === $data['post_type'] ? Services::get( Threads\Slugs::class )->make_unique( $data, (int) ( $checked['ID'] ?? 0 ) ) : $data, 101, 2 );
add_filter( 'wp_untrash_post_status', static fn( mixed $status, int $id, mixed $before): mixed => is_forum_type( get_post_type( $id ) ) ? ( $before ? $before : 'publish' ) : $status, 10, 3 );
add_action( 'save_post_of_thread', Services::lazy( Lookup\Indexer::class, 'saved' ), 0, 3 );
add_action( 'save_post_of_reply', Services::lazy( Lookup\Indexer::class, 'saved' ), 0, 3 );
foreach ( array( 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' ) as $oforum_hook ) {
	add_action(
		$oforum_hook,
		static function ( mixed $meta_id, mixed $id, mixed $key ): void {
			if ( str_starts_with( (string) $key, 'of_room_' ) ) {
				Services::get( Rooms\RoomStore::class )->forget();
			} elseif ( str_starts_with( (string) $key, 'of_' ) ) {
				Services::get( Lookup\Indexer::class )->meta_changed( (int) $id, $key );
			}
		},
		10,
		3
	);
}
add_action(
	'before_delete_post',
	static function ( int $id, WP_Post $post ): void {
		if ( is_forum_page( $id ) ) {
			Services::get( Pages\ForumPage::class )->remember_deleted( $post );
		}
		if ( 'of_room' === $post->post_type ) {
			Services::get( Rooms\RoomRemoval::class )->hand_down_visibility( $post->ID );
		}
		if ( is_forum_type( $post->post_type ) ) {
			Services::get( Lookup\Cascade::class )->delete_post( $post );
		}
	},
	10,
	2
);
add_action( 'delete_user', Services::lazy( Lookup\Cascade::class, 'forget_member' ) );
add_action( 'wpmu_delete_user', Services::lazy( Lookup\Cascade::class, 'forget_network_member' ) );
add_action( 'remove_user_from_blog', Services::lazy( Lookup\Cascade::class, 'leave_site' ), 10, 3 );

// What goes with a deleted post, and with a deleted or erased member.
foreach ( array( Reactions\ReactionStore::class, Subscriptions\SubscriptionStore::class, Notifications\NotificationStore::class, Reports\ReportStore::class, Reading\ReadStore::class, Bookmarks\BookmarkStore::class, Polls\BallotStore::class, Images\ImageStore::class, History\RevisionStore::class, Threads\ShadowViewStore::class ) as $oforum_store ) {
	add_action( 'of_posts_deleted', Services::lazy( $oforum_store, 'delete_on' ) );
	add_action( 'of_forgetting_member', Services::lazy( $oforum_store, 'delete_by' ) );
}
add_action( 'of_forgetting_member', Services::lazy( Moderation\AddressStore::class, 'forget_member' ) );
add_action( 'of_forgetting_member', Services::lazy( Blocking\BlockStore::class, 'delete_by' ) );
add_action( 'deleted_user', Services::lazy( Blocking\Blocks::class, 'user_deleted' ) );
add_action( 'of_forgetting_member', array( Privacy\Eraser::class, 'forget_counts' ) );

// Trust and moderation.
add_action( 'of_before_write', Services::lazy( Standing\WriteGuard::class, 'check' ), 10, 2 );
add_action( 'of_submitting', Services::lazy( Spam\Screening::class, 'screen' ) );
add_action( 'of_post_state_changed', Services::lazy( Trust\Trust::class, 'follow_post' ), 10, 2 );
add_action( 'of_moderated', Services::lazy( Moderation\LogStore::class, 'add' ) );
add_action( 'of_moderated', Services::lazy( Reports\Reports::class, 'follow' ) );

// Notifications.
add_action( 'of_post_state_changed', Services::lazy( Subscriptions\Subscriptions::class, 'follow_own' ), 10, 3 );
add_action( 'of_thread_created', Services::lazy( Notifications\Fanout::class, 'start' ) );
add_action( 'of_reply_created', Services::lazy( Notifications\Fanout::class, 'start' ) );
add_action( 'of_post_edited', Services::lazy( Notifications\Fanout::class, 'edited' ), 10, 2 );
add_action( 'of_solution_changed', Services::lazy( Notifications\Notices::class, 'solution_changed' ), 10, 3 );
add_action( 'of_moderated', Services::lazy( Notifications\Notices::class, 'moderated' ) );
add_action( 'wp_ajax_of_get_notifications', Services::lazy( Notifications\BellAjax::class, 'handle' ), 10, 0 );

// Reading, images, history and merged threads.
add_action( 'of_post_state_changed', Services::lazy( Reading\Reading::class, 'follow_own' ), 10, 3 );
add_action( 'of_submitting', Services::lazy( Images\ImageLimits::class, 'check' ), 5 );
add_action( 'of_submitted', Services::lazy( Images\ImageStore::class, 'attach' ), 10, 2 );
// phpcs:ignore WordPress.Security.NonceVerification -- It only reads.
add_action( 'parse_request', static fn() => isset( $_GET['of_image'] ) ? Services::get( Images\ImageServer::class )->serve() : null, 0, 0 );
add_action( 'of_post_edited', Services::lazy( History\RevisionStore::class, 'add' ), 5, 3 );
add_filter( 'wp_unique_post_slug', static fn( mixed $slug, mixed $id, mixed $status, mixed $type ): mixed => 'of_thread' === $type ? Services::get( Reshaping\Redirects::class )->free_slug( (string) $slug, (int) $id ) : $slug, 10, 4 );

// The app. Only OMobile fires or hears the hooks that bear its name.
add_action( 'omobile_collect_pushes', Services::lazy( App\PushOutbox::class, 'hand_over' ), 10, 0 );
add_filter( 'omobile_sending_push', Services::lazy( App\Pushes::class, 'finish' ) );
add_filter( 'omobile_segment_rules', Services::lazy( App\SegmentRules::class, 'offer' ) );
add_filter( 'omobile_webhook_events', array( App\Webhooks::class, 'offer' ) );
add_action( 'of_thread_created', Services::lazy( App\Webhooks::class, 'thread_created' ) );
add_action( 'of_report_filed', Services::lazy( App\Webhooks::class, 'report_filed' ), 10, 3 );

// The REST API.
add_filter( 'rest_json_encode_options', array( Api\Json::class, 'keep_unicode' ), 10, 2 );

// Privacy.
add_filter( 'wp_privacy_personal_data_exporters', Services::lazy( Privacy\Exporter::class, 'register' ) );
add_filter( 'wp_privacy_personal_data_erasers', Services::lazy( Privacy\Eraser::class, 'register' ) );
add_action( 'admin_init', array( Privacy\Policy::class, 'suggest' ), 10, 0 );

// WordPress's own ways to a thread.
add_action( 'pre_get_posts', array( Access\CoreQueries::class, 'keep_filters_on' ), PHP_INT_MAX );
add_filter( 'posts_where', array( Access\CoreQueries::class, 'narrow' ), PHP_INT_MAX, 2 );
add_filter( 'get_next_post_where', array( Access\CoreQueries::class, 'narrow_neighbours' ), PHP_INT_MAX, 5 );
add_filter( 'get_previous_post_where', array( Access\CoreQueries::class, 'narrow_neighbours' ), PHP_INT_MAX, 5 );
add_filter( 'redirect_canonical', static fn( mixed $url): mixed => is_404() ? Services::get( Access\CoreGuard::class )->stop_guess( $url ) : $url );
// phpcs:ignore WordPress.Security.NonceVerification -- It only reads.
add_filter( 'redirect_canonical', static fn( mixed $url ): mixed => isset( $_GET['author'] ) && is_author() ? Access\AuthorPages::stop_redirect( $url ) : $url );
add_filter( 'pre_handle_404', static fn( mixed $is_handled, \WP_Query $query ): mixed => ( $query->is_author() && Access\AuthorPages::hide_address( $query ) ) ? true : $is_handled, 10, 2 );
add_filter( 'the_title', static fn( mixed $title, mixed $id = 0 ): mixed => is_admin() && $id && is_forum_type( get_post_type( (int) $id ) ) ? Services::get( Access\CoreGuard::class )->title_in_admin( $title, (int) $id ) : $title, PHP_INT_MAX, 2 );
add_filter( 'post_type_link', static fn( mixed $url, WP_Post $post): mixed => is_forum_type( $post->post_type ) ? Services::get( Access\CoreGuard::class )->permalink( $post ) : $url, 10, 2 );
add_action( 'load-export.php', Services::lazy( Access\CoreGuard::class, 'limit_export' ), 10, 0 );
add_action( 'export_wp', Services::lazy( Access\CoreGuard::class, 'limit_export' ), 10, 0 );

// The WordPress Importer.
add_filter( 'wp_import_posts', Services::lazy( Wxr\WxrImport::class, 'put_in_order' ) );
add_filter( 'wp_import_existing_post', Services::lazy( Wxr\WxrImport::class, 'find_existing' ), 10, 2 );
add_filter( 'wp_import_post_data_processed', Services::lazy( Wxr\WxrImport::class, 'prepare' ), 10, 2 );
add_action( 'wp_import_insert_post', Services::lazy( Wxr\WxrImport::class, 'on_inserted' ), 10, 4 );
add_filter( 'wp_import_post_meta', Services::lazy( Wxr\WxrImport::class, 'leave_out_own_meta' ), 10, 3 );

// Pages.
add_filter( 'rewrite_rules_array', Services::lazy( Pages\Urls::class, 'add_rules' ) );
add_action( 'clean_post_cache', static fn( mixed $id) => 'page' === get_post_type( $id ) ? Services::get( Pages\Urls::class )->follow_page() : null );
add_filter( 'query_vars', static fn( array $names): array => array_merge( $names, array( 'of_room', 'of_thread', 'of_profile', 'of_tag', 'of_search', 'of_feed', 'of_page' ) ) );
add_filter(
	'request',
	static function ( array $vars ): array {
		// phpcs:ignore WordPress.Security.NonceVerification -- Only compared. A mail's link must work where the forum page answers 404.
		$is_unsubscribing = 'unsubscribe' === sanitize_key( $_GET['of_view'] ?? '' );
		$is_ours          = $is_unsubscribing || preg_grep( '/^of_(room|thread|profile|tag|search)$/', array_keys( $vars ) );

		return $is_ours ? Services::get( Pages\Router::class )->main_query( $vars ) : $vars;
	}
);
add_action(
	'wp',
	static function (): void {
		if ( ( is_page() && is_forum_page( get_queried_object_id() ) ) || get_query_var( 'of_route' ) ) {
			Services::get( Pages\Router::class )->take_over();
		} elseif ( is_404() && get_query_var( 'p' ) ) {
			Services::get( Reshaping\Redirects::class )->follow_id( (int) get_query_var( 'p' ), Access\Viewer::current() );
		}
	},
	0,
	0
);
add_filter( 'display_post_states', static fn( mixed $states, mixed $post): mixed => is_forum_page( $post->ID ?? 0 ) ? (array) $states + array( 'oforum' => __( 'Forum Page', 'oforum' ) ) : $states, 10, 2 );

// Import. Unlike get_option(), a look among the loaded options is no query on a site that imported nothing.
add_action(
	'template_redirect',
	static function (): void {
		global $wp;

		if ( ! isset( wp_load_alloptions()['oforum_old_addresses'] ) ) {
			return;
		}
		// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- Only compared.
		$vars = $wp->query_vars + ( $wp->request ? array() : $_GET );
		$asks = array( ...array_keys( $vars ), is_string( $vars['post_type'] ?? null ) ? $vars['post_type'] : '' );
		// While core has the rules of a plugin that is gone, its addresses show the home page.
		$is_lost = is_404() || 404 === http_response_code() || ( $wp->request && ! array_filter( $vars ) && ( is_home() || is_front_page() ) );

		if ( $is_lost || array_intersect( $asks, array( 'forum', 'topic', 'reply', 'topic-tag', 'bbp_user', 'bbp_view', 'bbp_search' ) ) ) {
			Services::get( Import\OldAddresses::class )->redirect( (string) $wp->request );
		}
	},
	-10,
	0
);

// Shortcodes and blocks.
add_action( 'init', array( Pages\EmbedTypes::class, 'register' ) );
add_action( 'wp_enqueue_scripts', array( Pages\EmbedTypes::class, 'load_assets_early' ) );
add_action( 'enqueue_block_editor_assets', Services::lazy( Pages\Assets::class, 'enqueue_blocks' ), 10, 0 );

// Sitemaps.
add_action(
	'wp_sitemaps_init',
	static function (): void {
		wp_register_sitemap_provider( 'forum', new Seo\CoreSitemap() );
	}
);
add_filter( 'wpseo_sitemaps_providers', static fn( mixed $providers): array => array_merge( (array) $providers, array( new Seo\YoastSitemap() ) ) );
add_filter( 'the_seo_framework_sitemap_additional_urls', Services::lazy( Seo\Sitemap::class, 'add_to_seo_framework' ) );

// Administration.
add_action( 'admin_menu', Services::lazy( Admin\Page::class, 'add' ), 10, 0 );
add_action( 'load-plugins.php', static fn() => add_action( 'admin_notices', Services::lazy( Admin\Page::class, 'announce_address' ), 10, 0 ) );
add_action( 'wp_ajax_of_thread_action', Services::lazy( Threads\ThreadAjax::class, 'handle' ), 10, 0 );
add_filter( 'site_status_tests', Services::lazy( Health\SiteHealth::class, 'add_tests' ) );
add_action( 'admin_post_oforum_trust_cloudflare', Services::lazy( Runtime\ProxyHealth::class, 'trust_cloudflare' ), 10, 0 );
add_action( 'cli_init', array( Cli\Commands::class, 'register' ), 10, 0 );
