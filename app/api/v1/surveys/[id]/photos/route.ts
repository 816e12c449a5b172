import { scriptRoute } from '@/app/_server/api';
import { takeUpload } from '@/app/_server/upload';

export const POST = scriptRoute('upload', takeUpload);
