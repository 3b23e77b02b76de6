<?php
/**
 * A member's bell and profile, and a moderator's way to the queue. The scripts keep the counts current.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<div class="of-account">
	<?php if ( null !== $args['waiting'] ) : ?>
		<a class="of-tool" href="<?php echo esc_url( $args['moderation_url'] ); ?>" title="<?php esc_attr_e( 'Moderation', 'oforum' ); ?>">
			<?php OF_Template::icon( 'shield' ); ?><span class="of-hidden"><?php esc_html_e( 'Moderation', 'oforum' ); ?></span>
			<span class="of-count" data-of-count="waiting"><?php echo esc_html( $args['waiting'] ? $args['waiting'] : '' ); ?></span>
		</a>
	<?php endif; ?>
	<button
		type="button"
		class="of-tool"
		data-of-action="bell"
		data-all="<?php echo esc_url( $args['notifications_url'] ); ?>"
		data-settings="<?php echo esc_url( $args['subscriptions_url'] ); ?>"
		aria-haspopup="dialog"
		title="<?php esc_attr_e( 'Notifications', 'oforum' ); ?>"
	>
		<?php OF_Template::icon( 'bell' ); ?><span class="of-hidden"><?php esc_html_e( 'Notifications', 'oforum' ); ?></span>
		<span class="of-count" data-of-count="unread"><?php echo esc_html( $args['unread'] ? $args['unread'] : '' ); ?></span>
	</button>
	<a class="of-tool" href="<?php echo esc_url( $args['member']['url'] ); ?>" aria-label="<?php esc_attr_e( 'Your profile', 'oforum' ); ?>">
		<?php OF_Template::avatar( $args['member'] ); ?>
	</a>
</div>
