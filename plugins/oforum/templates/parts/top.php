<?php
/**
 * The breadcrumbs and the live search box, which searches the room or thread that it stands in.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_scope = match ( true ) {
	isset( $args['thread'] ) => array( 'thread_id', $args['thread']['id'], __( 'Search this thread', 'oforum' ) ),
	isset( $args['room'] ) => array( 'room_id', $args['room']['id'], __( 'Search this room', 'oforum' ) ),
	default => array( '', 0, __( 'Search the forum', 'oforum' ) ),
};
?>
<div class="of-top">
	<?php
	if ( ! $args['embedded'] ) {
		OF_Template::part( 'breadcrumbs', $args );
	}
	?>
	<?php OF_Template::action( 'of_navigation' ); ?>
	<form
		class="of-search"
		role="search"
		aria-label="<?php esc_attr_e( 'Forum', 'oforum' ); ?>"
		action="<?php echo esc_url( OF_Template::search_url() ); ?>"
		data-of-search
	>
		<?php OF_Template::part( 'search-address' ); ?>
		<?php if ( $of_scope[1] ) : ?>
			<input type="hidden" name="<?php echo esc_attr( $of_scope[0] ); ?>" value="<?php echo esc_attr( $of_scope[1] ); ?>">
		<?php endif; ?>
		<?php OF_Template::icon( 'search' ); ?>
		<input
			id="of-search-input"
			class="of-input"
			type="search"
			name="q"
			maxlength="200"
			autocomplete="off"
			aria-label="<?php echo esc_attr( $of_scope[2] ); ?>"
			placeholder="<?php echo esc_attr( $of_scope[2] ); ?>"
		>
		<div id="of-search-results" aria-live="polite"></div>
	</form>
	<?php
	if ( $args['account'] ) {
		OF_Template::part( 'account', $args['account'] );
	} elseif ( ! $args['embedded'] && ! is_user_logged_in() ) {
		/** @internal */
		do_action( 'of_guest_links' );
	}
	?>
</div>
<?php if ( isset( $args['account']['ban'] ) ) : ?>
	<p class="of-error of-ban"><?php echo esc_textarea( $args['account']['ban'] ); ?></p>
<?php endif; ?>
