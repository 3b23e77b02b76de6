<?php
/**
 * The sort orders and lists, and the way to a new thread.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_labels = array(
	'last_reply'  => __( 'Latest', 'oforum' ),
	'date'        => __( 'Newest', 'oforum' ),
	'reply_count' => __( 'Most replies', 'oforum' ),
	'unread'      => __( 'Unread', 'oforum' ),
	'unanswered'  => __( 'Unanswered', 'oforum' ),
);

$of_refusal = isset( $args['room'] ) ? $args['start_refusal'] ?? null : $args['account']['start_refusal'] ?? null;

foreach ( array_filter( array( $args['privacy_note'] ?? null, $of_refusal ) ) as $of_text ) {
	OF_Template::part(
		'room-note',
		array(
			'text'          => $of_text,
			'is_above_list' => true,
		)
	);
}
?>
<div class="of-toolbar">
	<nav class="of-tabs" aria-label="<?php esc_attr_e( 'Sort threads', 'oforum' ); ?>">
		<?php foreach ( $args['sort_urls'] as $of_sort => $of_url ) : ?>
			<a href="<?php echo esc_url( $of_url ); ?>" <?php echo $of_sort === $args['sort'] ? 'aria-current="page"' : ''; ?>>
				<?php echo esc_html( $of_labels[ $of_sort ] ); ?>
			</a>
		<?php endforeach; ?>
	</nav>
	<?php if ( ! isset( $args['tag'] ) && array_filter( array_column( $args['threads'], 'unread_url' ) ) ) : ?>
		<button type="button" class="of-tool" data-of-action="read-all" data-room="<?php echo esc_attr( $args['room']['id'] ?? 0 ); ?>">
			<?php OF_Template::icon( 'check-all' ); ?><span class="of-wide"><?php esc_html_e( 'Mark all read', 'oforum' ); ?></span>
		</button>
	<?php endif; ?>
	<?php
	if ( isset( $args['room'] ) ) {
		OF_Template::part( 'follow', $args );
	}
	?>
	<?php if ( ! $of_refusal && $args['account'] && ! $args['account']['ban'] ) : ?>
		<button type="button" class="of-button of-button--primary" data-of-action="start" data-room="<?php echo esc_attr( $args['room']['id'] ?? 0 ); ?>">
			<?php OF_Template::icon( 'plus' ); ?><span class="of-wide"><?php esc_html_e( '+ New Thread', 'oforum' ); ?></span>
		</button>
	<?php elseif ( ! $of_refusal && ! $args['account'] ) : ?>
		<a class="of-button of-button--primary" data-of-login href="<?php echo esc_url( OF_Template::login_url() ); ?>">
			<?php esc_html_e( 'Sign in to post', 'oforum' ); ?>
		</a>
	<?php endif; ?>
</div>
