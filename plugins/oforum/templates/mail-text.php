<?php
/**
 * The text part of a notification or a digest.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_blocks = $args['is_digest'] ? array( $args['title'] ) : array();
foreach ( $args['items'] as $of_item ) {
	array_push( $of_blocks, $of_item['headline'], $of_item['text'], $of_item['url'] );
}
if ( $args['more'] ) {
	/* translators: %s: a number. */
	$of_blocks[] = sprintf( __( 'And %s more', 'oforum' ), number_format_i18n( $args['more'] ) ) . "\n{$args['notifications_url']}";
}
if ( $args['unsubscribe_url'] ) {
	$of_blocks[] = "-- \n{$args['unsubscribe_label']}\n{$args['unsubscribe_url']}";
	$of_blocks[] = __( 'Manage your subscriptions', 'oforum' ) . "\n{$args['settings_url']}";
}

// phpcs:ignore WordPress.Security.EscapeOutput -- Plain text, where an entity would show.
echo implode( "\n\n", array_diff( $of_blocks, array( '' ) ) ), "\n";
