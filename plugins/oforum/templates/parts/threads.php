<?php
/**
 * A page of threads.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_empty = match ( $args['sort'] ?? '' ) {
	'unread' => __( 'You have read everything.', 'oforum' ),
	'unanswered' => __( 'No thread is waiting for a reply.', 'oforum' ),
	default => __( 'No threads yet.', 'oforum' ),
};
?>
<?php if ( ! $args['threads'] ) : ?>
	<div class="of-empty"><?php OF_Template::icon( 'comment' ); ?><p><?php echo esc_html( $of_empty ); ?></p></div>
<?php endif; ?>
<?php foreach ( $args['threads'] as $of_thread ) : ?>
	<?php $of_latest = $of_thread['last_reply'] ?? $of_thread; ?>
	<article class="of-row">
		<?php OF_Template::avatar( $of_thread['author'] ); ?>
		<div class="of-row__text">
			<h2>
				<a href="<?php echo esc_url( $of_thread['unread_url'] ?? $of_thread['url'] ); ?>">
					<bdi><?php echo esc_textarea( $of_thread['title'] ); ?></bdi>
				</a>
				<?php if ( $of_thread['unread_url'] ) : ?>
					<?php
					$of_count = $of_thread['unread_replies'];
					/* translators: %s: a number of replies. */
					$of_new_replies = sprintf( _n( '%s new', '%s new', $of_count, 'oforum' ), number_format_i18n( $of_count ) );
					?>
					<span class="of-badge of-badge--new"><?php echo esc_html( $of_thread['unread'] ? __( 'New', 'oforum' ) : $of_new_replies ); ?></span>
				<?php endif; ?>
			</h2>
			<p class="of-meta">
				<?php OF_Template::member( $of_latest['author'] ); ?>
				<a href="<?php echo esc_url( $of_latest['url'] ); ?>">
					<?php echo esc_html( $of_thread['last_reply'] ? __( 'replied', 'oforum' ) : __( 'started this', 'oforum' ) ); ?>
					<?php OF_Template::time( $of_latest['created_at'] ); ?>
				</a>
			</p>
		</div>
		<div class="of-badges">
		<?php
		OF_Template::part(
			'badges',
			array(
				'thread'  => $of_thread,
				'in_room' => isset( $args['room'] ),
			)
		);
		?>
		</div>
		<?php OF_Template::repliers( $of_thread ); ?>
		<span class="of-row__count">
			<?php OF_Template::icon( 'comment' ); ?><span class="of-hidden"><?php esc_html_e( 'Replies', 'oforum' ); ?></span>
			<?php echo esc_html( number_format_i18n( $of_thread['reply_count'] ) ); ?>
		</span>
	</article>
<?php endforeach; ?>
<?php OF_Template::part( 'paging', $args ); ?>
